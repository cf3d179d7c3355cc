using SpringQms.Calculations;

namespace SpringQms.Server.Platform.Http;

internal static class DownloadLanguage
{
    public static Language LanguageOf(string? lang) =>
        lang?.ToUpperInvariant() switch
        {
            null or "EN" => Language.En,
            "RU" => Language.Ru,
            _ => throw new BadHttpRequestException("lang: expected en or ru"),
        };
}
