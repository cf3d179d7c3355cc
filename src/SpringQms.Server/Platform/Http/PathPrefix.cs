using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Net.Http.Headers;

namespace SpringQms.Server.Platform.Http;

/// <summary>
/// Serves the site under a path of a host that it shares, such as /qms. Pages and routes write their addresses from the
/// root, and the prefix is put in front of them here, so that no page can forget it.
/// </summary>
internal sealed partial class PathPrefix(PathString path)
{
    private static readonly string[] HeadersWithAddress = [HeaderNames.Location, Links.StoredHeader];

    public PathString Path => path;

    /// <summary>Null unless the text reads like /qms or /plant/qms.</summary>
    public static PathPrefix? Parse(string text) => PlainPath().IsMatch(text) ? new(text.TrimEnd('/')) : null;

    /// <summary>Runs before routing. A request without the prefix, such as a monitor's, is served as it is.</summary>
    public Task StripAsync(HttpContext http, RequestDelegate next)
    {
        if (http.Request.Path.StartsWithSegments(path, out var rest))
        {
            http.Request.Path = rest.HasValue ? rest : "/";
            http.Features.Set(this);
            http.Response.OnStarting(() => AddToHeadersAsync(http.Response));
        }

        return next(http);
    }

    /// <summary>Runs after routing. Downloads and subscriptions hold no links, and are not held back.</summary>
    public static async Task AddToPageAsync(HttpContext http, RequestDelegate next)
    {
        if (http.Features.Get<PathPrefix>() is not { } prefix || !(http.IsForPage() || http.GetEndpoint() is null))
        {
            await next(http);
            return;
        }

        var body = http.Features.GetRequiredFeature<IHttpResponseBodyFeature>();
        using var held = new HeldBody(body);
        var holding = new StreamResponseBodyFeature(held, body);
        http.Features.Set<IHttpResponseBodyFeature>(holding);
        await next(http);
        await holding.CompleteAsync();
        http.Features.Set(body);
        if (held.Length > 0)
        {
            var content = IsHtml(http.Response) ? prefix.AddToLinks(held.ToArray()) : held.ToArray();
            await body.Stream.WriteAsync(content, http.RequestAborted);
        }
    }

    // A quotation mark in users' text is always encoded, so only the page's own attributes can match.
    private byte[] AddToLinks(byte[] html) =>
        Encoding.UTF8.GetBytes(RootAddress().Replace(Encoding.UTF8.GetString(html), start => start.Value + path));

    private Task AddToHeadersAsync(HttpResponse response)
    {
        var headers = response.Headers;
        foreach (var name in HeadersWithAddress.Where(name => headers[name] is [['/', ..]]))
        {
            headers[name] = path.Value + headers[name];
        }

        // The other sites of the host must not be sent our cookies.
        headers.SetCookie = headers
            .SetCookie.Select(cookie => RootCookie().Replace(cookie!, $"; path={path}"))
            .ToArray();
        if (IsHtml(response))
        {
            headers.ContentLength = null;
        }

        return Task.CompletedTask;
    }

    private static bool IsHtml(HttpResponse response) =>
        response.ContentType?.StartsWith("text/html", StringComparison.Ordinal) == true;

    [GeneratedRegex(@"^(/[A-Za-z0-9_-]+)+/?\z")]
    private static partial Regex PlainPath();

    [GeneratedRegex("""\s(href|src|action|formaction|data-(preview|progress|source|watch|[a-z-]+-url))="(?=/(?!/))""")]
    private static partial Regex RootAddress();

    [GeneratedRegex("; path=/(?=;|$)")]
    private static partial Regex RootCookie();

    /// <summary>Keeps a response's body, and starts the response when the real body would.</summary>
    private sealed class HeldBody(IHttpResponseBodyFeature real) : MemoryStream
    {
        public override async ValueTask WriteAsync(
            ReadOnlyMemory<byte> buffer,
            CancellationToken cancellationToken = default
        )
        {
            await real.StartAsync(cancellationToken);
            Write(buffer.Span);
        }

        public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
            WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();
    }
}
