using System.Security.Claims;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Extensions.Primitives;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Platform.Pages;

/// <summary>Prepares a request for Blazor, and answers with the error page if the request is refused.</summary>
internal sealed class PageMiddleware : IMiddleware, IErrorPage
{
    public async Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        var request = context.RequestServices.GetRequiredService<PageRequest>();
        context.User = PrincipalOf(request.User);
        context.Request.QueryString = CleanQuery(context.Request.Query);
        await request.LoadWordsAsync();
        try
        {
            if (HttpMethods.IsPost(context.Request.Method))
            {
                request.Form = new(await ReadFormAsync(context.Request));
            }

            await next(context);
        }
        catch (PageRefusedException refused)
        {
            context.Response.StatusCode = refused.Status;
        }

        // Blazor itself answers a bare 400 to a wrong anti-forgery token, and to a form that the page does not have.
        if (context.Response is { StatusCode: >= StatusCodes.Status400BadRequest, HasStarted: false })
        {
            await ShowAsync(context);
        }
    }

    /// <summary>
    /// Blazor's services and its response header can be set up only once, and the page that failed may have done so.
    /// </summary>
    public Task ShowAsync(HttpContext http)
    {
        var scope = http.RequestServices.CreateAsyncScope();
        http.Response.RegisterForDisposeAsync(scope);
        http.RequestServices = scope.ServiceProvider;
        http.Response.Headers.Remove("blazor-enhanced-nav");
        return new RazorComponentResult<ErrorPage>().ExecuteAsync(http);
    }

    /// <summary>An anti-forgery token is valid only for the user that it was made for.</summary>
    private static ClaimsPrincipal PrincipalOf(Actor? user)
    {
        Claim[] claims = user is null
            ? []
            : [new(ClaimTypes.NameIdentifier, user.Name), new(ClaimTypes.Name, user.Name)];
        return new(new ClaimsIdentity(claims, authenticationType: null));
    }

    /// <summary>Drops the empty boxes of a filter, and the NUL character, which PostgreSQL refuses.</summary>
    private static QueryString CleanQuery(IQueryCollection query) =>
        QueryString.Create(
            from pair in query
            where !string.IsNullOrEmpty(pair.Value[0])
            select KeyValuePair.Create(pair.Key, pair.Value[0]?.Replace("\0", "", StringComparison.Ordinal))
        );

    /// <summary>Blazor finds the form by "_handler". Since release 0.1.0, forms are named by "action".</summary>
    private static async Task<IFormCollection> ReadFormAsync(HttpRequest request)
    {
        if (!request.HasFormContentType)
        {
            throw new PageRefusedException(StatusCodes.Status400BadRequest);
        }

        try
        {
            var form = await request.ReadFormAsync(request.HttpContext.RequestAborted);
            var fields = new Dictionary<string, StringValues>(form, StringComparer.OrdinalIgnoreCase)
            {
                ["_handler"] = form["action"],
            };
            return request.Form = new FormCollection(fields, form.Files);
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw new PageRefusedException(StatusCodes.Status413PayloadTooLarge);
        }
    }
}

/// <summary>Stops a page, so that the error page is shown with this HTTP status instead.</summary>
internal sealed class PageRefusedException(int status) : Exception($"The page is refused with status {status}.")
{
    public int Status => status;
}
