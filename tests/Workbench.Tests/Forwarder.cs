using System.Reflection;

namespace Workbench.Tests;

/// <summary>
/// A part of another type that passes every member on to a given one, members yet to be added included.
/// </summary>
public class Forwarder : DispatchProxy
{
    private object? inner;

    public static T To<T>(T part)
        where T : class
    {
        T forwarder = Create<T, Forwarder>();
        ((Forwarder)(object)forwarder).inner = part;
        return forwarder;
    }

    protected override object? Invoke(MethodInfo? targetMethod, object?[]? args) =>
        targetMethod!.Invoke(inner, BindingFlags.DoNotWrapExceptions, binder: null, args, culture: null);
}
