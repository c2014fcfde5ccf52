using PuppeteerSharp;

namespace Workbench.Tests;

/// <summary>One tab of a real Chromium. A script error, a failed request or a request to anywhere else is a fault.</summary>
public sealed class Browser(IBrowser chromium, IPage tab, string root) : IAsyncDisposable
{
    public IPage Tab => tab;

    public List<string> Faults { get; } = [];

    public static async Task<Browser> Open(string root, string path)
    {
        string[] quiet = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--no-proxy-server"];
        IBrowser chromium = await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = Needs.Chromium ?? throw new FileNotFoundException("Install Chromium, or name it in WORKBENCH_CHROMIUM."),
            Args = Environment.IsPrivilegedProcess ? [.. quiet, "--no-sandbox"] : quiet,
            DefaultViewport = new ViewPortOptions { Width = 1366, Height = 900 },
        });
        var browser = new Browser(chromium, await chromium.NewPageAsync(), root);
        bool Elsewhere(string url) => url.StartsWith("http", StringComparison.Ordinal) && !url.StartsWith(root, StringComparison.Ordinal);
        browser.Tab.PageError += (_, e) => browser.Faults.Add(e.Message);
        browser.Tab.Request += (_, e) => browser.Faults.AddRange(Elsewhere(e.Request.Url) ? [e.Request.Url] : []);
        browser.Tab.Response += (_, e) => browser.Faults.AddRange(e.Response.Status == System.Net.HttpStatusCode.NotFound ? [e.Response.Url] : []);
        await browser.Visit(path);
        return browser;
    }

    public Task Visit(string path) => tab.GoToAsync(root + path);

    /// <summary>Waits until the engine is idle and an element has some text.</summary>
    public Task Shows(string selector, string text) => tab.WaitForFunctionAsync(
        "(selector, text) => !document.body.hasAttribute('aria-busy') && document.querySelector(selector)?.textContent.includes(text)",
        new WaitForFunctionOptions { PollingInterval = 20, Timeout = 120_000 },
        selector,
        text);

    public Task<string> Text(string selector) => tab.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).textContent", selector);

    public async Task Press(string selector, string key, int times = 1)
    {
        await tab.FocusAsync(selector);
        for (int i = 0; i < times; i++)
        {
            await tab.Keyboard.PressAsync(key);
        }
    }

    public ValueTask DisposeAsync() => chromium.DisposeAsync();
}
