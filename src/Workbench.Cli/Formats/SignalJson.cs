using System.Text.Json;

namespace Workbench.Cli;

/// <summary>What the command line says of a plan. It overrides a file.</summary>
internal sealed record PlanChoice(int? K = null, int[]? Primes = null, ulong? N = null, Shifts? Shifts = null)
{
    public Plan ToPlan()
    {
        int k = K ?? throw new InputException("k is missing; give the bound on the number of tones, as in --k 8");
        if (Primes is null)
        {
            return Plan.ForLength(k, N ?? throw new InputException("the length is missing; give --primes 11,13,17,19 or --n N"), Shifts);
        }

        var plan = new Plan(k, Primes, Shifts);
        return (N ?? plan.N) == plan.N ? plan : throw new InputException($"N is given as {N}, but the primes multiply to {plan.N}");
    }
}

/// <summary>Signal and witness files; docs/formats.md describes them.</summary>
internal static class SignalJson
{
    public static Witness Read(string text, PlanChoice given) => Read(JsonInput.Parse(text), given);

    public static Witness Read(JsonInput file, PlanChoice given)
    {
        file.OfKnownFormat().With("format", "k", "primes", "n", "shifts", "tones", "claims", "note");
        bool lengthGiven = given.Primes is not null || given.N is not null;
        Plan plan = new PlanChoice(
            given.K ?? file.Required("k").As(Values.Int),
            given.Primes ?? (lengthGiven || file.Optional("n") is not null ? file.Optional("primes") : file.Required("primes"))?.AsList(Values.Prime),
            lengthGiven ? given.N : file.Optional("n")?.As(Values.Positive),
            given.Shifts ?? (file.Optional("shifts") is { } shifts && shifts.AsList(Values.Int) is var all ? InputException.At("shifts", () => Values.Shifts(all)) : null)).ToPlan();
        List<WitnessClaim> claims = file.Optional("claims")?.Items().ConvertAll(claim => ReadClaim(claim, plan)) ?? [];
        return new(plan, ReadTones(file.Required("tones"), plan), claims) { Note = file.Optional("note")?.Text };
    }

    public static string Write(Witness witness) => JsonOutput.Object(json => Write(json, witness));

    public static void Write(Utf8JsonWriter json, Witness witness)
    {
        Plan plan = witness.Plan;
        json.WriteNumber("format", JsonInput.Format);
        if (witness.Note is not null)
        {
            json.WriteString("note", witness.Note);
        }

        json.WriteNumber("k", plan.K);
        json.Integers("primes", plan.Primes);
        if (plan.Shifts != Shifts.Paper)
        {
            json.Integers("shifts", plan.Shifts.All);
        }

        json.Tones("tones", witness.Tones);
        json.Objects("claims", witness.Claims, claim =>
        {
            json.WriteString("kind", Names.ClaimKinds[(int)claim.Kind]);
            foreach (string key in Keys(claim.Kind))
            {
                if (key == "estimate")
                {
                    json.Tones(key, claim.Estimate);
                    continue;
                }

                json.Integer(key, key switch { "stage" => claim.Stage, "residue" => claim.Residue, "window" => claim.Window, "label" => claim.Label, _ => (BigInteger)claim.Count });
            }
        });
    }

    private static string[] Keys(ClaimKind kind) => kind switch
    {
        ClaimKind.Survivor => ["label"],
        ClaimKind.UnequalMagnitudes => ["stage", "residue"],
        ClaimKind.WrongClass => ["stage", "residue", "label"],
        ClaimKind.Tuples => ["count"],
        ClaimKind.FalsePass => ["window", "estimate"],
        _ => ["stage", "label"],
    };

    private static Signal ReadTones(JsonInput list, Plan plan)
    {
        var tones = new ToneList(plan);
        foreach (JsonInput tone in list.Items())
        {
            tone.With("f", "coefficient");
            Cyclotomic coefficient = tone.Required("coefficient").As(text => Cyclotomic.Parse(text, plan.N));
            tone.Required("f").As(f => tones.Add(f, coefficient));
        }

        return tones.ToSignal();
    }

    private static WitnessClaim ReadClaim(JsonInput claim, Plan plan)
    {
        var kind = (ClaimKind)claim.Required("kind").As(text => Values.Choice(text, Names.ClaimKinds));
        string[] keys = Keys(kind);
        claim.With(["kind", .. keys]);
        T Field<T>(string key, Func<string, T> convert) => keys.Contains(key) ? claim.Required(key).As(convert) : default!;
        int stage = Field("stage", text => SparseFft.CheckStage(plan, Values.Int(text)));
        return new(kind)
        {
            Stage = stage,
            Residue = Field("residue", text => Values.Int(text) is var r && r < stage ? r : throw new InputException($"the residue must be below the stage prime {stage}")),
            Label = Field("label", text => Values.Frequency(text, plan.N)),
            Count = Field("count", Values.Whole),
            Window = Field("window", Values.Int),
            Estimate = keys.Contains("estimate") ? ReadTones(claim.Required("estimate"), plan).Tones! : [],
        };
    }
}
