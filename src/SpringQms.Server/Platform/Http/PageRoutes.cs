namespace SpringQms.Server.Platform.Http;

/// <summary>Answers a browser with a page that explains the response's status.</summary>
internal interface IErrorPage
{
    Task ShowAsync(HttpContext http);
}

/// <summary>Tells the routes that a person opens from those that a program calls.</summary>
internal static class PageRoutes
{
    public static IEndpointConventionBuilder AsPage(this IEndpointConventionBuilder route) =>
        route.WithMetadata(new PageMarker());

    public static bool IsForPage(this HttpContext http) =>
        http.GetEndpoint()?.Metadata.GetMetadata<PageMarker>() is not null;

    private sealed class PageMarker;
}
