namespace Workbench.Tests;

public class PhantomsTests
{
    [Fact]
    public void ThreeOrMoreTonesOfFullRankEmitAnyLabelWithEveryCoefficientNonzero() =>
        Gen.Select(Gen.ULong[0, 12].ArrayUnique[3, 7], Gen.ULong[0, 12], Gen.OneOfConst(Shifts.Paper, new Shifts(1, 2), new Shifts(3, 8))).ForAll(120, x =>
        {
            var plan = new Plan(7, [11, 13], x.Item3);
            Witness witness = Phantoms.Construct(plan, 11, [.. x.Item1.Select(j => (11 * j) + 2)], (11 * x.Item2) + 2).Witness!;
            Assert.Equal(x.Item1.Length, witness.Tones.Count);
            Assert.Equal([(11 * x.Item2) + 2], SparseFft.Attempt(plan, witness.Signal).Stages[0].Labels);
        });

    [Theory]
    [InlineData("--primes 23,29,31,37 --stage 23 --tones 0,24679,49358,74037 --label 23", "phantom")]
    [InlineData("--primes 11,13,17,19 --stage 11 --tones 16,27,38 --label 82", "impersonation")]
    [InlineData("--primes 11,13,17,19 --stage 11 --tones 16,27,38 --label 16", "masked")]
    [InlineData("--primes 5,7 --stage 5 --tones 0,5 --label 0", "masked")]
    public void AConstructedWitnessIsAcceptedByCheck(string arguments, string kind) =>
        Tool.Pipe(Tool.Run("search construct " + arguments).Succeeds($"\"{kind}\"").Out, "check -").Succeeds();

    [Theory]
    [InlineData("--primes 11,13,17,19 --stage 11 --tones 0,11 --label 22", "turn both tones alike")]
    [InlineData("--primes 11,13,17,19 --stage 11 --tones 16,27,38 --label 83", "class check")]
    [InlineData("--primes 11,13,17,19 --stage 11 --tones 16,27,38 --label 16 --triple impersonation", "zero coefficient")]
    [InlineData("--primes 23,29,31,37 --stage 23 --tones 0,24679 --label 0", "zero coefficient")]
    [InlineData("--primes 23,29,31,37 --stage 23 --tones 0,24679 --label 23 --triple impersonation", "rank 2")]
    public void AnImpossibleConstructionGivesItsReason(string arguments, string reason) => Tool.Run("search construct " + arguments).Refuses(1, reason);
}
