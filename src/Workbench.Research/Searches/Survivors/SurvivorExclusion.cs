namespace Workbench.Research;

/// <summary>Puts supports to three methods, the cheapest first. Each covers all complex coefficients.</summary>
/// <param name="supports">Those of one size.</param>
/// <param name="byEveryMethod">Whether a method also gets the supports that an earlier one has excluded.</param>
internal sealed class SurvivorExclusion(SurvivorSupports supports, bool byEveryMethod)
{
    private readonly ConicLanes? conics = ConicLanes.Applies(supports) ? new(supports.Plan) : null;
    private readonly Elimination? resultants = Elimination.Applies(supports) ? new(supports.Plan) : null;
    private readonly ToeplitzEquations equations = new(supports.Plan);

    public SurvivorTally Judge(Stretch stretch, CancellationToken cancellation)
    {
        (SupportPattern pattern, long first, int count) = stretch;
        bool[] byConics = conics?.Excludes(pattern, first, count) ?? new bool[count];
        int[] residues = pattern.ResiduesAt(first);
        var others = new SurvivorTally();
        int settled = 0;
        for (int i = 0; i < count; i++, pattern.Advance(residues))
        {
            if (pattern.RepeatsATone(residues))
            {
                continue;
            }

            if (byConics[i] && !byEveryMethod)
            {
                settled++;
                continue;
            }

            cancellation.ThrowIfCancellationRequested();
            others = others.Plus(JudgeAlone(pattern.Frequencies(residues), byConics[i]));
        }

        return others.Plus(new() { Placings = count, Supports = settled, ByConics = settled });
    }

    private SurvivorTally JudgeAlone(ulong[] support, bool byConics)
    {
        bool byResultants = resultants?.Excludes(support) == true;
        bool byEquations = (byEveryMethod || !byResultants) && equations.Excludes(support);
        bool isExcluded = byConics || byResultants || byEquations;
        return new()
        {
            Supports = 1,
            ByConics = byConics ? 1 : 0,
            ByResultants = byResultants ? 1 : 0,
            ByEquations = byEquations ? 1 : 0,
            Undecided = isExcluded ? 0 : 1,
            FirstUndecided = isExcluded ? [] : [support],
        };
    }
}
