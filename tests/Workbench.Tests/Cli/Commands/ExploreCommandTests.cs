using System.Net;
using Microsoft.AspNetCore.Builder;
using PuppeteerSharp;

namespace Workbench.Tests;

public sealed class ExploreCommandTests : IDisposable
{
    private readonly WebApplication server = ExploreCommand.Start(0);

    private string Address => server.Urls.Single();

    public void Dispose() => ((IDisposable)server).Dispose();

    [Fact]
    public async Task InARealBrowserANudgeBreaksThePhantomForTheExactScreenAlone()
    {
        string[] quiet = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--no-proxy-server"];
        await using IBrowser browser = await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = Chromium(),
            Args = Environment.IsPrivilegedProcess ? [.. quiet, "--no-sandbox"] : quiet,
            DefaultViewport = new ViewPortOptions { Width = 1366, Height = 900 },
        });
        await using IPage page = await browser.NewPageAsync();
        List<string> faults = [];
        page.PageError += (_, e) => faults.Add(e.Message);
        page.Request += (_, e) => faults.AddRange(e.Request.Url.StartsWith(Address, StringComparison.Ordinal) || !e.Request.Url.StartsWith("http", StringComparison.Ordinal) ? [] : [e.Request.Url]);
        async Task Shows(string selector, string text) =>
            await page.WaitForFunctionAsync("(selector, text) => !busy && document.querySelector(selector)?.textContent.includes(text)", new WaitForFunctionOptions { PollingInterval = 20 }, selector, text);
        Task<string> Text(string id) => page.EvaluateExpressionAsync<string>($"document.getElementById('{id}').textContent");

        await page.GoToAsync(Address);
        await Shows("#exact-screen", "emits 49358, a phantom");
        await page.ClickAsync("#nudge");
        await Shows("#exact-screen", "rejects");
        Assert.Equal(("✕ no", "✓ yes", "emits 49358, a phantom"), (await Text("exact-0"), await Text("float-0"), await Text("float-screen")));

        // By keyboard: snap back onto the phantom, and then move a coefficient off it.
        await page.FocusAsync("#snap");
        await page.Keyboard.PressAsync("Enter");
        await Shows("#exact-screen", "emits 49358");
        await page.FocusAsync(".handle");
        await page.Keyboard.PressAsync("ArrowUp");
        await Shows("#float-screen", "rejects");

        await page.ClickAsync("#snap");
        await Shows("#exact-screen", "emits 49358");
        BoundingBox handle = await (await page.QuerySelectorAsync(".handle circle")).BoundingBoxAsync();
        await page.Mouse.MoveAsync(handle.X + (handle.Width / 2), handle.Y + (handle.Height / 2));
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(handle.X + 30, handle.Y - 40);
        await page.Mouse.UpAsync();
        await Shows("#float-screen", "rejects");
        Tool.Pipe(await page.EvaluateExpressionAsync<string>("answer.file"), "run - --no-fallback").Succeeds("magnitudes differ");

        await page.TypeAsync(".coefficient", "<b>");
        await Shows("#tones small.bad", "found '<'");
        Assert.Empty(faults);
    }

    [Fact]
    public async Task OnlyThisMachinesOwnPageIsAnswered()
    {
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false });
        async Task<HttpStatusCode> Status(string? header, string? value, string body = """{"signal": {"k": 3, "primes": [3, 5], "tones": []}}""")
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, Address + "/api/run") { Content = new StringContent(body) };
            request.Headers.ExpectContinue = true;
            request.Headers.Add(header ?? "X-Nothing", value);
            using HttpResponseMessage response = await client.SendAsync(request);
            return response.StatusCode;
        }

        Assert.StartsWith("http://127.0.0.1:", Address, StringComparison.Ordinal);
        Assert.Equal(HttpStatusCode.OK, await Status("Origin", Address));
        Assert.Equal(HttpStatusCode.Forbidden, await Status("Origin", "http://example.test"));
        Assert.Equal(HttpStatusCode.Forbidden, await Status("Origin", "null"));
        Assert.Equal(HttpStatusCode.Forbidden, await Status("Host", $"example.test:{new Uri(Address).Port}"));
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, await Status(null, null, new string(' ', 1 << 19)));
        Assert.Equal(HttpStatusCode.BadRequest, await Status(null, null, """{"signal": {"k": 3, "primes": [9973, 9967], "tones": []}}"""));
        Tool.Run($"explore --port {new Uri(Address).Port}").Refuses(2, "cannot listen");
    }

    private static string Chromium() => Environment.GetEnvironmentVariable("WORKBENCH_CHROMIUM")
        ?? (from folder in Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator)
            from name in (string[])["chromium", "chromium-browser", "google-chrome"]
            select Path.Combine(folder, name)).FirstOrDefault(File.Exists)
        ?? throw new FileNotFoundException("Install Chromium, or name it in WORKBENCH_CHROMIUM.");
}
