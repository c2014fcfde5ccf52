using System.CommandLine;
using System.Net;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Workbench.Explorer;

namespace Workbench.Cli;

/// <summary><c>explore</c>: serves the teaching page to this machine alone.</summary>
internal static class ExploreCommand
{
    private const int UsualPort = 8731, LargestRequest = 1 << 18;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb("explore", "Serve the teaching page on 127.0.0.1, until Ctrl+C.", "workbench explore --port 8731");
        Option<string> port = verb.Value("--port", "P", $"The port (default {UsualPort}); 0 takes any free one.");
        Argument<string> witness = verb.Positional<string>("WITNESS", $"What to open: {NamedWitness.Help}.", ArgumentArity.ZeroOrOne);
        return verb.Does(parsed =>
        {
            string opening = parsed.GetValue(witness) is { } name ? Address(NamedWitness.Of(name), terminal) : "";
            using WebApplication app = Start(parsed.Get(port, Port, UsualPort));
            terminal.Out.WriteLine($"The explorer is at {app.Urls.Single()}/{opening} until you press Ctrl+C.");
            terminal.Out.Flush();
            app.WaitForShutdown();
            return Exit.Yes;
        });
    }

    public static WebApplication Start(int port)
    {
        // The empty builder reads no settings, so nothing in the environment can add an address.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = LargestRequest;
            kestrel.Limits.RequestHeadersTimeout = Patience;
            kestrel.Limits.MaxConcurrentConnections = 64;
        });
        builder.Services.AddRoutingCore();
        WebApplication app = builder.Build();
        var workers = new SemaphoreSlim(Environment.ProcessorCount);
        app.Use((context, next) => IsLocal(context)
            ? Secured(context, next)
            : Results.Text("Only this machine's own page may ask.", statusCode: StatusCodes.Status403Forbidden).ExecuteAsync(context));
        app.UseRouting();
        foreach (string file in ExplorerPage.Files)
        {
            string type = Path.GetExtension(file) switch
            {
                ".html" => "text/html",
                ".js" => "text/javascript",
                ".json" => "application/json",
                _ => "text/css",
            };
            string route = file == "explorer.html" ? "/" : "/" + file;
            app.MapGet(route, context => Results.Text(ExplorerPage.Read(file), type + "; charset=utf-8").ExecuteAsync(context));
        }

        app.MapGet("/api/witnesses", context => Answer(context, workers, _ => ExplorerApi.Witnesses()));
        app.MapPost("/api/run", context => Answer(context, workers, ExplorerApi.Run));
        app.MapPost("/api/snap", context => Answer(context, workers, ExplorerApi.Snap));
        app.MapPost("/api/read", context => Answer(context, workers, ExplorerApi.Read));
        try
        {
            app.Start();
        }
        catch (Exception e) when (e is IOException or System.Net.Sockets.SocketException)
        {
            throw new InputException(
                $"--port: cannot listen on {port}: {e.InnerException?.Message ?? e.Message}. Choose another, or 0 for any free one.");
        }

        // The first visit would otherwise wait for the examples to be computed.
        _ = Task.Run(() => ExplorerPage.Read("examples.json"));
        return app;
    }

    /// <summary>The end of the address at which the page shows a witness. It knows the built-in ones by name.</summary>
    public static string Address(NamedWitness named, Terminal terminal)
    {
        string signal = JsonNode.Parse(SignalFile.ToJson(named.Read(terminal)))!.ToJsonString();
        bool isListed = JsonNode.Parse(ExplorerApi.Witnesses())!["witnesses"]!.AsArray().Any(one => (string?)one!["id"] == named.BuiltIn?.Id);
        return isListed ? $"#witness={named.BuiltIn!.Id}" : $"#signal={Uri.EscapeDataString(signal)}";
    }

    private static int Port(string text) =>
        TextValues.Whole(text) is var port and <= IPEndPoint.MaxPort ? (int)port : throw new InputException("a port is at most 65535");

    // Another site can reach this port through a browser, by DNS rebinding or a cross-origin request; both show here.
    private static bool IsLocal(HttpContext context)
    {
        HostString host = context.Request.Host;
        return host.Host is "127.0.0.1" or "localhost" && (host.Port ?? 80) == context.Connection.LocalPort
            && context.Request.Headers.Origin.All(origin => origin == $"http://{host}");
    }

    private static Task Secured(HttpContext context, RequestDelegate next)
    {
        IHeaderDictionary headers = context.Response.Headers;
        headers.ContentSecurityPolicy = "default-src 'self'; img-src data:; frame-ancestors 'none'";
        (headers.XContentTypeOptions, headers.CacheControl) = ("nosniff", "no-store");
        return next(context);
    }

    // A computation that runs out of time keeps its worker until it ends, so slow requests cannot pile up.
    private static async Task Answer(HttpContext context, SemaphoreSlim workers, Func<string, string> compute)
    {
        (int status, string body) = (StatusCodes.Status200OK, "");
        try
        {
            using var deadline = new CancellationTokenSource(Patience);
            using var reader = new StreamReader(context.Request.Body);
            string request = await reader.ReadToEndAsync(deadline.Token);
            await workers.WaitAsync(deadline.Token);
            body = await Task.Run(() =>
            {
                try
                {
                    return compute(request);
                }
                finally
                {
                    workers.Release();
                }
            }).WaitAsync(deadline.Token);
        }
        catch (Exception failure)
        {
            (status, string message) = failure switch
            {
                BadHttpRequestException bad => (bad.StatusCode, $"the request is malformed, or past the limit of {LargestRequest} bytes"),
                OperationCanceledException => (
                    StatusCodes.Status503ServiceUnavailable,
                    $"there is no answer within {Patience.TotalSeconds} s; use `workbench run` for a signal this large"),
                _ => (StatusCodes.Status400BadRequest, Failures.Explain(failure).Message),
            };
            body = JsonOutput.Document(json => json.WriteString("error", message));
        }

        await Results.Text(body, "application/json; charset=utf-8", statusCode: status).ExecuteAsync(context);
    }
}
