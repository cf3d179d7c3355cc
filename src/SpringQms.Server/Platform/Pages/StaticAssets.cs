using System.Security.Cryptography;

namespace SpringQms.Server.Platform.Pages;

/// <summary>
/// The style sheet, the scripts, the icon and the handbook's pictures. They are inside the program, and their
/// addresses change with their content.
/// </summary>
internal static class StaticAssets
{
    private const string Folder = "assets/";

    private static readonly Dictionary<string, byte[]> Files = typeof(StaticAssets)
        .Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
        .ToDictionary(name => name[Folder.Length..], Read);

    private static readonly string Version = Convert.ToHexStringLower(
        SHA256.HashData([.. Files.Values.SelectMany(bytes => bytes)])
    )[..12];

    public static string Link(string name) => $"/{Folder}{name}?v={Version}";

    public static string Text(string name) => System.Text.Encoding.UTF8.GetString(Files[name]);

    public static void MapStaticFiles(this WebApplication app) =>
        app.MapGet($"/{Folder}{{name}}", (string name, HttpResponse response) =>
            {
                var type = Path.GetExtension(name) switch
                {
                    ".css" => "text/css; charset=utf-8",
                    ".js" => "text/javascript; charset=utf-8",
                    ".svg" => "image/svg+xml; charset=utf-8",
                    ".png" => "image/png",
                    _ => null,
                };
                if (type is null || !Files.TryGetValue(name, out var content))
                {
                    return Results.NotFound();
                }

                response.Headers.CacheControl = "public, max-age=31536000, immutable";
                return Results.Bytes(content, type);
            })
            .AllowAnonymous();

    private static byte[] Read(string name)
    {
        using var resource = typeof(StaticAssets).Assembly.GetManifestResourceStream(name)!;
        var content = new byte[resource.Length];
        resource.ReadExactly(content);
        return content;
    }
}
