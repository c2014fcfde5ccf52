using System.Text.RegularExpressions;
using PuppeteerSharp;
using Workbench.Explorer;

namespace Workbench.Tests;

public class SiteTests(StaticHost host) : IClassFixture<StaticHost>
{
    private static readonly Dictionary<string, JsonNode> Examples =
        JsonNode.Parse(ExplorerPage.Read("examples.json"))!["presets"]!.AsArray().ToDictionary(preset => (string)preset!["id"]!, preset => preset!);

    [FactWith(Need.Chromium, Need.Bash)]
    public async Task TheTourWalkedByKeyboardGivesTheVerdictsOfTheCommandLine()
    {
        await using Browser page = await Browser.Open(host.Root, "/");
        await Task.WhenAll(page.Tab.WaitForNavigationAsync(), page.Press(".button", "Enter"));
        async Task Step(string verdict, bool thenNext = true)
        {
            await page.Shows("#tour-verdict", verdict);
            await page.Press("#next", "Enter", thenNext ? 1 : 0);
        }

        await Step("105 samples are read, to find 3 tones.");

        // The tones are 3, 8 and 41, and the first two are alike mod 5.
        await Step("15 samples give 15 bins, and each tone has one to itself.", thenNext: false);
        await page.Press("#keep", "End");
        await Step("the tones 3 and 8 share bin 3.");

        Task<string> Dots() => page.Tab.EvaluateExpressionAsync<string>(
            "[...document.querySelectorAll('#tour .strip .on')].map(dot => Number(dot.getAttribute('cy')).toFixed(3)).join()");
        await Step("The tone is 8, but", thenNext: false);
        string before = await Dots();
        await page.Press("#which", "ArrowRight");
        await Step("The tone is 15, but", thenNext: false);
        Assert.Equal(before, await Dots());
        await page.Press("#later", "Space");
        Assert.NotEqual(before, await Dots());
        await Step("turned by 15/105 of a lap");

        await Step("All three readings are exactly on the circle.");

        // From the notch 100, the tone 85 reaches 100 + 31·85 and 100 + 63·85, mod 737. At 404 the second turn is the shorter.
        await Step("the notches 100, 524 and 296, so the label is 85.", thenNext: false);
        await page.Shows("#tour .turns", "296 − 524 + 737 = 509");
        await page.Press("#named", "ArrowRight", 29);
        await page.Shows("#tour .turns", "399 − 732 + 737 = 404");
        await Step($"the label is {Run("lone", tones => tones[0]!["f"] = 404)["stages"]![0]!["labels"]![0]}.");

        await Step(Screen(Run("collision"), 11), thenNext: false);
        await page.Press("#second", "End");
        await page.Shows("#tour .readings", "e-31");
        await Step(Screen(Run("collision", tones => tones[1]!["coefficient"] = "1e-30*i"), 11));

        await Step(Screen(Run("phantom"), 11) + ", a phantom", thenNext: false);
        await page.Press("#tour .shift", "ArrowRight", 30);
        await page.Shows("#tour .now-gap", "Shift 30 is not read. The gap is about");
        await page.Press("#tour .shift", "ArrowRight");
        await page.Shows("#tour .now-gap", "Shift 31 is read. The gap is exactly 0.");
        await page.Press("#next", "Enter");

        await Step($"Both stages keep {Run("survivor-six")["candidates"]!.AsArray().Single()} (phantom)", thenNext: false);
        await page.Press("#spoil", "Space");
        Assert.Empty(Run("survivor-six", tones => tones[0]!["coefficient"] = $"{tones[0]!["coefficient"]}+1e-30")["candidates"]!.AsArray());
        await Step("No label is in both stages");

        await Step($"FAIL at sample {Run("survivor-six")["verifier"]!["firstFailure"]}", thenNext: false);
        await page.Press("#honest", "Space");
        await Step((bool)Run("lone")["verifier"]!["passed"]! ? "PASS" : "FAIL");

        await Step("your tone is in bin 2", thenNext: false);
        await page.Press("#own-f", "ArrowLeft", 2);
        await Step("a reading is off the circle", thenNext: false);
        await page.Press("#own-turn", "ArrowRight", 26);
        await Step("You did it: the screen " + Screen(Tool.Run("run --primes 5,31 --k 3 --tone 0=1 --tone 20=E(31)^29 --json").Json, 5), thenNext: false);
        Assert.Empty(page.Faults);
    }

    [FactWith(Need.Chromium, Need.Bash)]
    public async Task EveryPresetGivesTheVerdictOfTheCommandLineAndFitsAPhone()
    {
        await using Browser page = await Browser.Open(host.Root, "/explorer/");
        await page.Tab.SetViewportAsync(new ViewPortOptions { Width = 375, Height = 700 });
        foreach ((string id, JsonNode preset) in Examples)
        {
            await page.Visit($"/explorer/#witness={id}");
            await page.Shows("#look", (string)preset["look"]!);
            JsonNode run = Run(id);
            string verifier = run["verifier"] is not { } verdict ? "not reached" : (bool)verdict["passed"]! ? "PASS" : $"FAIL at sample {verdict["firstFailure"]}";
            Assert.StartsWith(Screen(run, (int)preset["stage"]!, (ulong)preset["member"]!), await page.Text("#exact-screen"), StringComparison.Ordinal);
            Assert.Equal(verifier, await page.Text("#exact-verifier"));
            Assert.Equal(375, await page.Tab.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"));
        }

        Assert.Empty(page.Faults);
    }

    [FactWith(Need.Chromium, Need.Bash)]
    public async Task AnAddressHoldsAnEditedSignalAndItsTextStaysText()
    {
        await using Browser page = await Browser.Open(host.Root, "/explorer/#witness=lone");
        await page.Shows("#exact-screen", "emits 8");
        await page.Press("#add", "Enter");
        await page.Shows("#exact-screen", "rejects");
        await page.Tab.WaitForFunctionAsync("() => location.hash.includes('signal=')");
        await page.Tab.ReloadAsync();
        await page.Shows("#bin", "tones 8, 19");

        (string Signal, string Refusal)[] bad =
        [
            ("""{"k": 3, "primes": [3, 5], "tones": [], "<img src=x>": 1}""", "unknown key '<img src=x>'"),
            ("""{"k": 3, "primes": [9973, 9967], "tones": []}""", "stage primes up to 100"),
        ];
        foreach ((string signal, string refusal) in bad)
        {
            await page.Visit($"/explorer/#signal={Uri.EscapeDataString(signal)}");
            await page.Shows("#error", refusal);
        }

        await page.Visit($"/explorer/#signal={Uri.EscapeDataString(SignalFile.ToJson(Catalogue.Get("k-shifts")))}");
        await page.Shows("#figure .readings", "shift 3: ● on the circle");
        Assert.Empty(page.Faults);
    }

    [FactWith(Need.Chromium, Need.Bash)]
    public async Task OnAPhoneAControlAndWhatItChangesAreInViewTogether()
    {
        await using Browser page = await Browser.Open(host.Root, "/explorer/#step=6");
        await page.Tab.SetViewportAsync(new ViewPortOptions { Width = 375, Height = 667 });
        Task<bool> InView(string scrolledTo, params string[] selectors) => page.Tab.EvaluateFunctionAsync<bool>(
            """
            (first, all) => {
              scrollBy(0, document.querySelector(first).getBoundingClientRect().top - (first === '#nudge' ? 500 : 5));
              return all.map(one => document.querySelector(one).getBoundingClientRect()).every(box => box.top >= 0 && box.bottom <= innerHeight);
            }
            """,
            scrolledTo,
            selectors);

        // A numbered address counts the steps from the lone tone.
        await page.Shows("#tour-verdict", "Not yet");
        Assert.True(await InView("#own-f", "#own-turn", "#tour-verdict", "#tour .panels:not(.dial)"));
        Assert.True(await InView("#nudge", "#nudge", "#glance", "#figure .panels"));

        await page.Visit("/explorer/#step=label");
        await page.Shows("#tour-verdict", "the label is");
        Assert.True(await InView("#named", "#tour-verdict", "#tour .turns"));

        await page.Visit("/explorer/#step=3");
        await page.Shows("#tour .scrubber .task", "find where the two pictures agree");
        Assert.True(await InView("#tour .panels:not(.turns)", "#tour .shift", "#tour .scrubber .task"));
    }

    [FactWith(Need.Chromium, Need.Bash)]
    public async Task ANudgeChangesTheBinThatIsShown()
    {
        await using Browser page = await Browser.Open(host.Root, "/explorer/");
        await page.Shows("#exact-screen", "emits 8");
        await page.Press("#nudge", "Enter");
        await page.Shows("#exact-screen", "rejects");
    }

    [TheoryWith(Need.Chromium, Need.Bash)]
    [InlineData("framework/dotnet.js")]
    [InlineData("framework/Workbench.Engine.wasm")]
    public async Task AFileThatTheEngineLacksIsNamed(string file)
    {
        await using Browser page = await Browser.Open(host.Root, $"/{StaticHost.Lacking}/{file.Split('/')[1]}/explorer/");
        await page.Shows("#failure", $"the file {file} is missing");
    }

    [FactWith(Need.Chromium, Need.Bash)]
    public void TheHomePagesFigureIsTheEnginesOwn()
    {
        Witness phantom = SignalFile.Parse(Examples["phantom"]["signal"]!.ToJsonString());
        Assert.Equal(PhasorFigure.Svg(phantom.Plan, phantom.Signal, 11, 8), File.ReadAllText(Tool.PathOf("docs", "figures", "phantom.svg")));
    }

    [FactWith(Need.Chromium, Need.Bash)]
    public void EveryLinkLeadsToAPlaceInTheFolder()
    {
        string[] pages = Directory.GetFiles(host.Folder, "*.html", SearchOption.AllDirectories);
        Assert.Superset(Directory.GetFiles(Tool.PathOf("docs"), "*.md").Select(Path.GetFileNameWithoutExtension).ToHashSet(), pages.Select(Path.GetFileNameWithoutExtension).ToHashSet());
        foreach (string page in pages)
        {
            foreach (Match link in Regex.Matches(File.ReadAllText(page), """(?:href|src)="(?!data:)([^"#]*)(?:#([^"=]*))?"""))
            {
                string target = link.Groups[1].Value == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, Uri.UnescapeDataString(link.Groups[1].Value));
                string anchor = link.Groups[2].Value is "" or "witness" ? "" : $"id=\"{link.Groups[2].Value}\"";
                Assert.True(File.Exists(target) && File.ReadAllText(target).Contains(anchor, StringComparison.Ordinal), $"{page}: {link.Value}");
            }
        }
    }

    private static JsonNode Run(string id, Action<JsonNode>? edit = null)
    {
        JsonNode signal = Examples[id]["signal"]!.DeepClone();
        edit?.Invoke(signal["tones"]!);
        return Tool.Pipe(signal.ToJsonString(), "run - --no-fallback --json").Succeeds().Json;
    }

    // The verdict on the first bin of a stage, or on that of a frequency, in the page's words.
    private static string Screen(JsonNode run, int prime, ulong? member = null)
    {
        JsonArray bins = run["stages"]!.AsArray().Single(stage => (int)stage!["prime"]! == prime)!["bins"]!.AsArray();
        JsonNode bin = bins.First(bin => member is null || (ulong)bin!["residue"]! == member % (ulong)prime)!;
        return bin["label"] is { } label ? $"emits {label}" : "rejects the bin";
    }
}
