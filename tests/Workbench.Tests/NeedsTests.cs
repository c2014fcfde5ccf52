using System.Reflection;

namespace Workbench.Tests;

public class NeedsTests
{
    [Fact]
    public void ATestIsSkippedOnlyForWantOfAProgramAndNeverInAStrictRun()
    {
        IEnumerable<string> reasons =
            from type in typeof(NeedsTests).Assembly.GetTypes()
            from method in type.GetMethods()
            let reason = method.GetCustomAttribute<FactAttribute>()?.Skip
            where reason is not null && (Needs.IsStrict || !reason.StartsWith("Needs ", StringComparison.Ordinal))
            select $"{type.Name}.{method.Name}: {reason}";
        Assert.Empty(reasons);
    }
}
