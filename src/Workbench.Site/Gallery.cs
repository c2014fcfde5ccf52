using static Workbench.Site.SiteFolder;

namespace Workbench.Site;

/// <summary>A card for each folder of witnesses/, the built-in ones first.</summary>
internal sealed class Gallery(SiteFolder site)
{
    public void Write()
    {
        string root = site.Source("witnesses");
        IEnumerable<string> present = Directory.GetFiles(root, "signal.json", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(root, Path.GetDirectoryName(path)!).Replace('\\', '/'));
        site.WritePage(GalleryPage, "The witnesses", $"""
            <h1>The witnesses</h1>
            <p>A witness is a signal with claims that anyone can recompute. The engine checked each claim below as this page was made. A figure
            shows one bin's tones head to tail at each shift, against the circle on which a lone tone would stay. Arrows that would
            hide each other are set side by side above the circle.</p>
            <div class="beside">{string.Concat(Catalogue.Ids.Union(present.Order(StringComparer.Ordinal)).Select(Card))}</div>
            """);
    }

    private string Card(string id)
    {
        string folder = $"witnesses/{id}";
        (Witness witness, CatalogueEntry? entry) = (SignalFile.Load(site.Source($"{folder}/signal.json")), Catalogue.Find(id));
        string Claim(WitnessClaim claim) => witness.Refute(claim) is { } why
            ? $"<li class=\"bad\">FAILS: {Text($"{claim}. In fact {why}.")}</li>"
            : $"<li>{Text($"{claim}")}</li>";
        site.Copy($"{folder}/signal.json");
        string address = $"{Link(GalleryPage, TourPage)}#witness={Uri.EscapeDataString(id)}";
        string explore = ExplorerPage.PresetIds.Contains(id) ? $"<a href=\"{address}\">Explore</a> · " : "";
        return $"""
            <section class="card"><h2>{Text(entry?.Title ?? id)}</h2>
            <p>{Text(entry?.Point ?? witness.Note ?? "")}</p>
            <p class="hint">{Text(entry is null ? $"{witness.Plan}" : $"{entry.Place} · {witness.Plan}")}</p>
            <ul>{string.Concat(witness.Claims.Select(Claim))}</ul>
            {Figure(witness)}
            <p>{explore}<a href="{Link(GalleryPage, site.WriteListing($"{folder}/snapshot.verified.txt"))}">Snapshot</a> ·
            <a href="{Link(GalleryPage, $"{folder}/signal.json")}" download>Signal file</a></p></section>
            """;
    }

    // Only a claim about a bin has a picture.
    private static string Figure(Witness witness)
    {
        if (witness.Claims is not [{ Kind: not (ClaimKind.Tuples or ClaimKind.FalsePass) } claim, ..] || witness.Plan.Primes.Count == 0)
        {
            return "";
        }

        bool namesResidue = claim.Kind is ClaimKind.UnequalMagnitudes or ClaimKind.WrongClass;
        int Residue(int stage) => namesResidue ? claim.Residue : (int)(claim.Label % (ulong)stage);
        Tone[] TonesAt(int stage) => [.. witness.Tones.Where(tone => (int)(tone.Frequency % (ulong)stage) == Residue(stage))];

        // A survivor is a phantom at every stage. Stages whose bins hold the same tones share a picture.
        IEnumerable<int> stages = claim.Stage > 0 ? [claim.Stage] : witness.Plan.Primes;
        return string.Concat(
            from stage in stages
            group stage by string.Join(' ', TonesAt(stage).Select(tone => tone.Frequency)) into alike
            select Picture(witness, [.. alike], Residue(alike.First()), TonesAt(alike.First())));
    }

    private static string Picture(Witness witness, int[] stages, int residue, Tone[] tones)
    {
        RunOptions options = witness.Options with { KeepValues = true };
        BinTrace? bin = SparseFft.Stage(witness.Plan, witness.Signal, stages[0], options).Bins.FirstOrDefault(b => b.Residue == residue);
        if (bin is null)
        {
            return "";
        }

        string others = stages.Length == 1 ? "" : $"; also at {string.Join(", ", stages[1..])}";
        RunTrace trace = SparseFft.Attempt(witness.Plan, witness.Signal, options);
        return $"<p><strong>Stage {stages[0]}, bin {residue}{others}</strong></p>{PhasorFigure.Svg(trace, bin, tones)}";
    }
}
