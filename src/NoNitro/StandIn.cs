using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace ChilliCream.Nitro.App;

/// <summary>With the next, all that Hot Chocolate calls of its IDE.</summary>
public sealed class NitroAppOptions
{
    /// <summary>It is set, and never read.</summary>
    public string? GraphQLEndpoint { get; set; }

    /// <summary>A copy.</summary>
    public NitroAppOptions Clone() => new() { GraphQLEndpoint = GraphQLEndpoint };
}

/// <summary>The IDE's place among the server's routes.</summary>
public static class ApplicationBuilderNitroExtensions
{
    /// <summary>Adds nothing.</summary>
    public static IApplicationBuilder UseNitroApp(
        this IApplicationBuilder app,
        PathString path,
        NitroAppOptions options
    ) => app;
}
