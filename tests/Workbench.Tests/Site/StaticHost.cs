using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Hosting;

namespace Workbench.Tests;

/// <summary>The built site, served as plain files from a sub-path. It is built here unless WORKBENCH_SITE names it.</summary>
public sealed class StaticHost : IDisposable
{
    /// <summary>Under this folder and then a file's name, the site is served without that file.</summary>
    public const string Lacking = "lacking";

    private const string SubPath = "/courses/fft";

    private readonly Scratch scratch = new();
    private WebApplication? started;

    // Nothing is built or started until a test asks, since all of them may be skipped.
    public string Folder => field ??= Environment.GetEnvironmentVariable("WORKBENCH_SITE") ?? Build();

    public string Root => (started ??= Start()).Urls.Single() + SubPath;

    public void Dispose()
    {
        (started as IDisposable)?.Dispose();
        scratch.Dispose();
    }

    private string Build()
    {
        (string, string)[] noServers = [("MSBUILDDISABLENODEREUSE", "1"), ("UseSharedCompilation", "false")];
        Tool.Execute(Tool.PathOf("scripts", "site"), [scratch.Folder], noServers).Succeeds();
        return scratch.Folder;
    }

    private WebApplication Start()
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        WebApplication server = builder.Build();
        server.Use((context, next) =>
        {
            if (context.Request.Path.StartsWithSegments($"{SubPath}/{Lacking}", out var rest) && rest.Value?.Split('/', 3) is [_, var lost, var path])
            {
                context.Request.Path = path.EndsWith(lost, StringComparison.Ordinal) ? "/nothing" : $"{SubPath}/{path}";
            }

            return next(context);
        });
        server.UseFileServer(new FileServerOptions { FileProvider = new PhysicalFileProvider(Folder), RequestPath = SubPath });
        server.Start();
        return server;
    }
}
