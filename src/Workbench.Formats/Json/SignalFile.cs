using System.Text.Json;

namespace Workbench.Formats;

/// <summary>Signal and witness files; docs/formats.md describes them. Bad input throws <see cref="InputException"/>.</summary>
public static class SignalFile
{
    /// <summary>Reads the file at a path.</summary>
    public static Witness Load(string path, ReadOptions? options = null)
    {
        string text = InputFile.Open(path).ReadText();
        return InputException.At(path, () => Parse(text, options?.At(path)));
    }

    /// <summary>Reads the text of a file.</summary>
    public static Witness Parse(string json, ReadOptions? options = null)
    {
        // What a search prints with its result beside the witness is a witness file too.
        JsonInput whole = JsonInput.Parse(json), file = (whole.Optional("witness") ?? whole).OfKnownFormat();
        file.With("format", "k", "primes", "n", "screen", "shifts", "tones", "claims", "note");
        ReadOptions given = Completed(options ?? new ReadOptions(), file);
        (Plan plan, RunOptions screen) = (given.ToPlan(), given.ToScreen());
        InputException.At("shifts", () => screen.ShiftsFor(plan));
        if (options?.Rule is null && given is { Rule: { } rule, Warn: { } warn } && RuleFile.Warning(rule, plan.N) is { } warning)
        {
            warn(warning);
        }

        List<WitnessClaim> claims = file.Optional("claims")?.Items().ConvertAll(claim => ReadClaim(claim, plan, given)) ?? [];
        return new(plan, ReadTones(file.Required("tones"), plan, given), claims) { Note = file.Optional("note")?.Text, Options = screen };
    }

    /// <summary>The text of a witness's file.</summary>
    /// <exception cref="ArgumentException">Its screen is written in C#.</exception>
    public static string ToJson(Witness witness) => JsonOutput.Document(json => Write(json, witness));

    /// <summary>The members of a witness's file, for a witness inside other JSON.</summary>
    /// <exception cref="ArgumentException">Its screen is written in C#.</exception>
    public static void Write(Utf8JsonWriter json, Witness witness)
    {
        (Plan plan, IScreen screen) = (witness.Plan, witness.Options.ToScreen());
        json.WriteFormat();
        if (witness.Note is not null)
        {
            json.WriteString("note", witness.Note);
        }

        json.WriteNumber("k", plan.K);
        if (plan.Primes.Count > 0)
        {
            json.WriteIntegers("primes", plan.Primes);
        }
        else
        {
            json.WriteNumber("n", plan.N);
        }

        RuleFile.WriteScreen(json, screen.Traits);
        if (screen.Traits.SavedAs == Screen.Pattern)
        {
            json.WriteIntegers("shifts", screen.Shifts(plan));
        }
        else if (screen.Traits.Rule is null && plan.Shifts != Shifts.Paper)
        {
            json.WriteIntegers("shifts", plan.Shifts.All);
        }

        json.WriteTones("tones", witness.Tones);
        json.WriteObjects("claims", witness.Claims, claim => WriteClaim(json, claim));
    }

    // What the options leave open comes from the file.
    private static ReadOptions Completed(ReadOptions given, JsonInput file)
    {
        bool lengthGiven = given.Primes is not null || given.N is not null;
        JsonInput? primes = lengthGiven || file.Optional("n") is not null ? file.Optional("primes") : file.Required("primes");
        ReadOptions own = RuleFile.ReadScreen(file.Optional("screen"));
        ReadOptions chosen = given.Screen is null && given.Rule is null ? own : given;

        // The shifts of a pattern or a rule belong to that screen, and do not pass to another.
        bool keepsShifts = given.Rule is null && (own is { Screen: not Screen.Pattern, Rule: null } || chosen.Screen == own.Screen);
        return given with
        {
            Screen = chosen.Screen,
            Rule = chosen.Rule,
            K = given.K ?? file.Required("k").As(TextValues.Small),
            Primes = given.Primes ?? primes?.AsList(TextValues.Prime),
            N = lengthGiven ? given.N : file.Optional("n")?.As(TextValues.Positive),
            Shifts = given.Shifts ?? (keepsShifts ? file.Optional("shifts")?.AsList(TextValues.Small) : null),
        };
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

    private static void WriteClaim(Utf8JsonWriter json, WitnessClaim claim)
    {
        json.WriteString("kind", Names.Of(claim.Kind));
        foreach (string key in Keys(claim.Kind))
        {
            if (key == "estimate")
            {
                json.WriteTones(key, claim.Estimate);
                continue;
            }

            json.WriteInteger(key, key switch
            {
                "stage" => claim.Stage,
                "residue" => claim.Residue,
                "window" => claim.Window,
                "label" => claim.Label,
                _ => (BigInteger)claim.Count,
            });
        }
    }

    private static Signal ReadTones(JsonInput list, Plan plan, ReadOptions options)
    {
        var tones = new ToneList(plan);
        foreach (JsonInput tone in list.Items())
        {
            JsonInput written = tone.With("f", "coefficient").Required("coefficient");
            Cyclotomic coefficient = written.As(text => Cyclotomic.Read(text, plan.N, options.At(written.Path).Warn));
            tone.Required("f").As(f => tones.Add(f, coefficient));
        }

        return tones.ToSignal();
    }

    private static WitnessClaim ReadClaim(JsonInput claim, Plan plan, ReadOptions options)
    {
        ClaimKind kind = claim.Required("kind").As(Names.Parse<ClaimKind>);
        string[] keys = Keys(kind);
        claim.With(["kind", .. keys]);
        T Field<T>(string key, Func<string, T> convert) => keys.Contains(key) ? claim.Required(key).As(convert) : default!;
        int stage = Field("stage", text => plan.RequireStage(TextValues.Small(text)));
        int Residue(string text) => TextValues.Small(text) is var r && r < stage
            ? r
            : throw new InputException($"the residue must be below the stage prime {stage}");
        return new(kind)
        {
            Stage = stage,
            Residue = Field("residue", Residue),
            Label = Field("label", text => TextValues.Frequency(text, plan.N)),
            Count = Field("count", TextValues.Whole),
            Window = Field("window", TextValues.Small),
            Estimate = keys.Contains("estimate") ? ReadTones(claim.Required("estimate"), plan, options).Tones! : [],
        };
    }
}
