using System.Net;
using Microsoft.AspNetCore.HttpOverrides;
using SpringQms.Server.Platform.Operating;
using IPNetwork = System.Net.IPNetwork;

namespace SpringQms.Server.Platform.Hosting;

/// <summary>Whose word is taken for a client's address, and for its use of TLS.</summary>
internal static class Proxies
{
    public const string Setting = "SPRINGQMS_PROXIES";

    public static IPNetwork[] Read(string? list) =>
        Array.ConvertAll(list?.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries) ?? [], ReadOne);

    /// <summary>With none named, anyone may claim TLS, which only makes their own cookies Secure.</summary>
    public static void UseProxies(this WebApplication app, IReadOnlyList<IPNetwork> proxies)
    {
        var options = new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.XForwardedProto };
        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        foreach (var proxy in proxies)
        {
            options.KnownIPNetworks.Add(proxy);
            options.ForwardedHeaders |= ForwardedHeaders.XForwardedFor;
            options.ForwardLimit = null;
        }

        app.UseForwardedHeaders(options);
        app.Use(AskNotToBufferAsync);
    }

    // Without this header, nginx holds server-sent events back until its buffer is full.
    private static Task AskNotToBufferAsync(HttpContext http, RequestDelegate next)
    {
        if (http.Request.Path.StartsWithSegments("/graphql"))
        {
            http.Response.Headers["X-Accel-Buffering"] = "no";
        }

        return next(http);
    }

    private static IPNetwork ReadOne(string text)
    {
        if (IPAddress.TryParse(text, out var address))
        {
            return new(address, 8 * address.GetAddressBytes().Length);
        }

        return IPNetwork.TryParse(text, out var network)
            ? network
            : throw new OperatorException($"{Setting} lists addresses or networks, such as 10.0.0.5, 10.1.0.0/16.");
    }
}
