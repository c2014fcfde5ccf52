namespace Workbench.Engine;

/// <summary>
/// The way of a signal into an arithmetic. It hides that arithmetic's type of number from the rest of a run.
/// </summary>
internal abstract class Intake
{
    public abstract string Name { get; }

    public abstract bool IsExact { get; }

    /// <summary>The arithmetic's <see cref="IArithmetic{T}.FloatTolerance"/>.</summary>
    public virtual double? FloatTolerance => null;

    /// <summary>The samples for a sparse attempt by some parts.</summary>
    public abstract Sampler ForAttempt(Plan plan, Signal signal, RunOptions options, Parts parts);

    /// <summary>The samples for a transform of all N of them in this arithmetic.</summary>
    public abstract Source ForDenseRoute(Signal signal);
}

/// <summary>Takes each sample into a given arithmetic, as it is read.</summary>
internal sealed class Intake<T>(IArithmetic<T> arithmetic) : Intake
{
    public override string Name { get; } = arithmetic.Name;

    public override bool IsExact { get; } = arithmetic.IsExact;

    public override double? FloatTolerance { get; } = arithmetic.FloatTolerance switch
    {
        null => null,
        >= 0 and < 1 and var tolerance when !arithmetic.IsExact => tolerance,
        _ => throw new ArgumentException("an arithmetic's float tolerance must be from 0 to below 1, or null if it is exact"),
    };

    public override Sampler ForAttempt(Plan plan, Signal signal, RunOptions options, Parts parts) =>
        Source.Of(signal, arithmetic).Open(plan, options);

    public override Source ForDenseRoute(Signal signal) => Source.Of(signal, arithmetic);
}
