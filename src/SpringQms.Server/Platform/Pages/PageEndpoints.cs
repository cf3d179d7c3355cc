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
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Platform.Pages;

/// <summary>
/// Serves the screens. Each request renders one from the store and keeps nothing, so any replica can answer the next.
/// </summary>
internal static class PageEndpoints
{
    private const int MostFormValues = 40_000;

    public static void AddPages(this IServiceCollection services)
    {
        services.AddHttpContextAccessor().AddScoped<PageRequest>().AddSingleton(HtmlEncoder.Create(UnicodeRanges.All));
        services.Configure<FormOptions>(forms =>
        {
            forms.ValueCountLimit = MostFormValues;
            forms.ValueLengthLimit = SheetLimits.MaxBytes / 3 * 4 + 4;
        });
        services.AddAntiforgery(forgery =>
        {
            forgery.Cookie.Name = "springqms-form";
            forgery.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
            forgery.FormFieldName = PageRequest.TokenField;
        });
        services.AddDataProtection().SetApplicationName("springqms");
        services.AddSingleton<IErrorPage, RenderedErrorPage>();
        services.ConfigureMarten(FormKeys.Register);
        services
            .AddOptions<KeyManagementOptions>()
            .Configure<IDocumentStore>((keys, store) => keys.XmlRepository = new FormKeys(store));
    }

    public static void MapPages(this WebApplication app)
    {
        app.MapStaticFiles();
        foreach (
            var screen in typeof(PageEndpoints).Assembly.GetTypes().Where(type => type.IsAssignableTo(typeof(View)))
        )
        {
            foreach (var route in screen.GetCustomAttributes<RouteAttribute>())
            {
                app.MapMethods(route.Template, [HttpMethods.Get, HttpMethods.Post], http => ServeAsync(http, screen))
                    .AsPage()
                    .WithMetadata([
                        .. screen.GetCustomAttributes<AllowAnonymousAttribute>(),
                        .. screen.GetCustomAttributes<TakesFilesAttribute>(),
                    ]);
            }
        }
    }

    /// <summary>The page that explains the response's status.</summary>
    private static async Task ShowErrorAsync(HttpContext http) =>
        await WriteAsync(http, await RenderAsync(http, typeof(ErrorPage)));

    private static async Task ServeAsync(HttpContext http, Type screen)
    {
        var request = http.RequestServices.GetRequiredService<PageRequest>();
        http.User = PrincipalOf(request.User);
        await request.LoadWordsAsync();
        var page = await ReadFormAsync(http, request) ? await RenderAsync(http, screen) : "";
        if (http.Response.StatusCode == StatusCodes.Status303SeeOther)
        {
            return;
        }

        await (page.Length > 0 ? WriteAsync(http, page) : ShowErrorAsync(http));
    }

    /// <summary>The anti-forgery token is bound to it.</summary>
    private static ClaimsPrincipal PrincipalOf(Actor? user)
    {
        Claim[] claims = user is null
            ? []
            : [new(ClaimTypes.NameIdentifier, user.Name), new(ClaimTypes.Name, user.Name)];
        return new(new ClaimsIdentity(claims, authenticationType: null));
    }

    private static Task WriteAsync(HttpContext http, string page)
    {
        http.Response.ContentType = "text/html; charset=utf-8";
        return http.Response.WriteAsync(page, http.RequestAborted);
    }

    private static async Task<bool> ReadFormAsync(HttpContext http, PageRequest request)
    {
        if (!HttpMethods.IsPost(http.Request.Method))
        {
            return true;
        }

        try
        {
            var form = http.Request.HasFormContentType ? await http.Request.ReadFormAsync(http.RequestAborted) : null;
            var antiforgery = http.RequestServices.GetRequiredService<IAntiforgery>();
            if (form is not null && await antiforgery.IsRequestValidAsync(http))
            {
                request.Form = new(form);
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

    private sealed class RenderedErrorPage : IErrorPage
    {
        public Task ShowAsync(HttpContext http) => ShowErrorAsync(http);
    }
}
