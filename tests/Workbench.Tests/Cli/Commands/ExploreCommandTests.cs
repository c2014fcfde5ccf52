using System.Net;
using Microsoft.AspNetCore.Builder;
using PuppeteerSharp;

namespace Workbench.Tests;

public sealed class ExploreCommandTests : IDisposable
{
    private readonly WebApplication server = ExploreCommand.Start(0);

    private string Address => server.Urls.Single();

    public void Dispose() => ((IDisposable)server).Dispose();

    [FactWith(Need.Chromium)]
    public async Task InARealBrowserANudgeBreaksThePhantomForTheExactScreenAlone()
    {
        await using Browser page = await Browser.Open(Address, "/?witness=two-tone");
        await page.Shows("#exact-screen", "emits 49358, a phantom");
        await page.Tab.ClickAsync("#nudge");
        await page.Shows("#exact-screen", "rejects");
        Assert.Equal(("✕ no", "✓ yes", "emits 49358, a phantom"), (await page.Text("#exact-0"), await page.Text("#float-0"), await page.Text("#float-screen")));
        await page.Shows("#figure", "gaps magnified");

        // By keyboard: snap back onto the phantom, and then move a coefficient off it.
        await page.Press("#snap", "Enter");
        await page.Shows("#exact-screen", "emits 49358");
        await page.Press(".handle", "ArrowUp");
        await page.Shows("#float-screen", "rejects");

        await page.Tab.ClickAsync("#snap");
        await page.Shows("#exact-screen", "emits 49358");
        await page.Tab.FocusAsync(".handle");
        BoundingBox handle = await (await page.Tab.QuerySelectorAsync(".handle circle")).BoundingBoxAsync();
        await page.Tab.Mouse.MoveAsync(handle.X + (handle.Width / 2), handle.Y + (handle.Height / 2));
        await page.Tab.Mouse.DownAsync();
        await page.Tab.Mouse.MoveAsync(handle.X + 30, handle.Y - 40);
        await page.Tab.Mouse.UpAsync();
        await page.Shows("#float-screen", "rejects");

        await page.Tab.TypeAsync(".coefficient", "<b>");
        await page.Shows("#tones small.bad", "found '<'");
        Assert.Empty(page.Faults);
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
}
