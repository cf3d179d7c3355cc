using System.Reflection;
using System.Security.Claims;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Marten;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.Http.Features;
using SpringQms.Documents.Sheets;
using SpringQms.Server.Web.Screens;

namespace SpringQms.Server.Web;

/// <summary>Serves the screens. Each request renders one from the store and keeps nothing, so any replica can answer the next.</summary>
internal static class Site
{
    private const int MostFormValues = 40_000;

    public static void AddPages(this IServiceCollection services)
    {
        services.AddHttpContextAccessor().AddScoped<Visit>().AddSingleton(HtmlEncoder.Create(UnicodeRanges.All));
        services.Configure<FormOptions>(forms =>
            (forms.ValueCountLimit, forms.ValueLengthLimit) = (MostFormValues, SheetLimits.MaxBytes / 3 * 4 + 4)
        );
        services.AddAntiforgery(forgery =>
            (forgery.Cookie.Name, forgery.FormFieldName) = ("springqms-form", Visit.TokenField)
        );
        services.AddDataProtection().SetApplicationName("springqms");
        services.ConfigureMarten(FormKeys.Register);
        services
            .AddOptions<KeyManagementOptions>()
            .Configure<IDocumentStore>((keys, store) => keys.XmlRepository = new FormKeys(store));
    }

    public static void MapPages(this WebApplication app)
    {
        app.MapSiteFiles();
        foreach (var screen in typeof(Site).Assembly.GetTypes().Where(type => type.IsAssignableTo(typeof(View))))
        {
            foreach (var route in screen.GetCustomAttributes<RouteAttribute>())
            {
                app.MapMethods(route.Template, [HttpMethods.Get, HttpMethods.Post], http => ServeAsync(http, screen))
                    .AsPage()
                    .WithMetadata([.. screen.GetCustomAttributes<AllowAnonymousAttribute>()]);
            }
        }
    }

    public static IEndpointConventionBuilder AsPage(this IEndpointConventionBuilder route) =>
        route.WithMetadata(new PageMarker());

    public static bool IsForPage(this HttpContext http) =>
        http.GetEndpoint()?.Metadata.GetMetadata<PageMarker>() is not null;

    /// <summary>The page that explains the response's status.</summary>
    public static async Task ShowTroubleAsync(HttpContext http) =>
        await WriteAsync(http, await RenderAsync(http, typeof(Trouble)));

    private static async Task ServeAsync(HttpContext http, Type screen)
    {
        var visit = http.RequestServices.GetRequiredService<Visit>();
        http.User = new(
            new ClaimsIdentity(
                visit.User is { } user
                    ? [new(ClaimTypes.NameIdentifier, user.Name), new(ClaimTypes.Name, user.Name)]
                    : [],
                null
            )
        );
        var page = await ReadFormAsync(http, visit) ? await RenderAsync(http, screen) : "";
        if (http.Response.StatusCode != StatusCodes.Status303SeeOther)
        {
            await (page.Length > 0 ? WriteAsync(http, page) : ShowTroubleAsync(http));
        }
    }

    private static Task WriteAsync(HttpContext http, string page)
    {
        http.Response.ContentType = "text/html; charset=utf-8";
        return http.Response.WriteAsync(page, http.RequestAborted);
    }

    private static async Task<bool> ReadFormAsync(HttpContext http, Visit visit)
    {
        if (!HttpMethods.IsPost(http.Request.Method))
        {
            return true;
        }

        try
        {
            if (
                http.Request.HasFormContentType
                && await http.Request.ReadFormAsync(http.RequestAborted) is var form
                && await http.RequestServices.GetRequiredService<IAntiforgery>().IsRequestValidAsync(http)
            )
            {
                visit.Form = new(form);
                return true;
            }

            http.Response.StatusCode = StatusCodes.Status400BadRequest;
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            http.Response.StatusCode = StatusCodes.Status413PayloadTooLarge;
        }

        return false;
    }

    private static async Task<string> RenderAsync(HttpContext http, Type screen)
    {
        await using var renderer = new HtmlRenderer(
            http.RequestServices,
            http.RequestServices.GetRequiredService<ILoggerFactory>()
        );
        return await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync(screen)).ToHtmlString()
        );
    }

    private sealed class PageMarker;
}
