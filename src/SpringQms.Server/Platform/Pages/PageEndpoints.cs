using System.Text.Encodings.Web;
using System.Text.Unicode;
using Marten;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.Http.Features;
using SpringQms.Documents.Sheets;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Platform.Pages;

/// <summary>
/// Sets up Blazor's static server rendering. The server keeps nothing between requests, so any replica can answer.
/// </summary>
internal static class PageEndpoints
{
    private const int MostFormValues = 40_000;

    public static void AddPages(this IServiceCollection services)
    {
        services.AddRazorComponents();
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
            forgery.FormFieldName = "_token";
        });
        services.AddDataProtection().SetApplicationName("springqms");
        services.AddSingleton<IErrorPage, PageMiddleware>().AddSingleton<PageMiddleware>();
        services.ConfigureMarten(FormKeys.Register);
        services
            .AddOptions<KeyManagementOptions>()
            .Configure<IDocumentStore>((keys, store) => keys.XmlRepository = new FormKeys(store));
    }

    public static void MapPages(this WebApplication app)
    {
        app.UseWhen(http => http.IsForPage(), pages => pages.UseMiddleware<PageMiddleware>());
        app.UseAntiforgery();
        app.Use(KeptEntries.CheckAsync);
        app.MapStaticFiles();
        app.MapRazorComponents<App>().AsPage();
    }
}
