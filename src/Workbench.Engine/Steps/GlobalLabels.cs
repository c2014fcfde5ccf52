namespace Workbench.Engine;

/// <summary>Algorithm 1 of the paper (alg:multistage_oklogn) up to its dense fallback.</summary>
internal static class GlobalLabels
{
    public static RunTrace Run<T>(Session<T> session)
        where T : struct
    {
        Plan plan = session.Plan;
        List<StageTrace> stages = [];
        List<Entry<T>> candidates = [];
        foreach (int p in plan.Primes)
        {
            T[]?[] bins = session.View(p);
            StageTrace stage = session.Judge(bins);
            stages.Add(stage);
            if (stage.Labels.Count == 0 || stage.Labels.Count > (session.Options.StageBudget ?? plan.StageBudget))
            {
                return session.Begin() with { Stages = stages, Reason = stage.Labels.Count == 0 ? FallbackReason.NoLabels : FallbackReason.Budget };
            }

            // Coefficients are read at the first stage; every later stage only intersects.
            if (stages.Count == 1)
            {
                foreach (ulong g in stage.Labels)
                {
                    candidates.Add(new(g, bins[g % (ulong)p]![0]));
                }
            }

            candidates.RemoveAll(candidate => !stage.Emits(candidate.Frequency));
        }

        return session.Verify(session.Begin() with { Stages = stages }, candidates, (ulong)plan.Primes[0]);
    }
}
