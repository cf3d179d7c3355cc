using SpringQms.Quality.Users;

namespace SpringQms.Server.Platform.Pages;

/// <summary>Says which part of the handbook explains a page.</summary>
internal static class HandbookLinks
{
    private static readonly (string Part, string Pages)[] Parts =
    [
        ("basics", "/handbook /guide /preferences"),
        ("basics#sign-in", "/sign-in /welcome /account"),
        ("basics#search", "/search"),
        ("basics#files", "/attachments"),
        ("roles#admin", "/backups /mail /webhooks /reactions"),
        ("first-day", "/first-day"),
        ("first-day#plant", "/settings"),
        ("first-day#users", "/users /user /tablets /tablet"),
        ("first-day#parts", "/parts/import /parts/adopt /parts/adopted /parts/known-settings /parts/progress"),
        ("first-day#lists", "/first-day/import"),
        ("part", "/parts /part"),
        ("part#drawing", "/parts/edit /design"),
        ("part#conclusion", "/materials"),
        ("part#trial", "/part/trial /parts/mandrels"),
        ("part#card", "/part/approval"),
        ("part#route", "/route /plan /characteristics /characteristic"),
        ("part#families", "/families /family"),
        ("part#revision", "/part/version"),
        ("lot", "/lots /lot"),
        ("lot#wire", "/wire-lots /wire-lot"),
        ("lot#open", "/orders /order /station/open"),
        ("lot#station", "/station"),
        ("lot#operations", "/lot/operation /lot/wire /charge"),
        ("lot#inspection", "/lot/inspection /lot/test-report /lots/journal"),
        ("lot#release", "/lots/unsupported /periodic-tests /periodic-test"),
        ("lot#split", "/lot/springs"),
        ("lot#gauges", "/gauges /gauge /equipment /equipment-item"),
        ("failure", "/reports /report /station/defect"),
        ("failure#shared", "/machine /card/shipments"),
        ("failure#permit", "/permits /permit"),
        ("complaint", "/complaints /complaint"),
        ("complaint#steps", "/complaint/containment /complaint/like-parts"),
        ("complaint#firms", "/customers /customer /suppliers /supplier /submissions /submission"),
        ("corrections#lot", "/lot/entries /lot/entry /lot/amend"),
        ("corrections#other", "/part/trial/amend /complaint/correct"),
        ("audit#trace", "/audit"),
        ("audit#trail", "/audit/trail /queries"),
        ("audit#integrity", "/audit/verification"),
        ("audit#quality", "/quality"),
    ];

    private static readonly Dictionary<string, string> PartOfPage = Parts
        .SelectMany(row => row.Pages.Split(' ').Select(page => (page, row.Part)))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <param name="part">A chapter's name, with or without an anchor, such as "lot#ship".</param>
    public static string To(string part) => $"/handbook?chapter={part}";

    public static string ToWorkOf(Role role) => To($"roles#{FormText.Spell(role).ToLowerInvariant()}");

    /// <summary>The work of the user's first role.</summary>
    public static string ToWorkOf(Actor user) => user.Roles is [var first, ..] ? ToWorkOf(first) : To("roles");

    /// <summary>A page that is not listed has the part of the page above it. Null if that has none either.</summary>
    public static string? ToPartOf(string page) =>
        PartOfPage.TryGetValue(page, out var part) ? To(part)
        : page.LastIndexOf('/') is > 0 and var slash ? ToPartOf(page[..slash])
        : null;

    /// <summary>The home page, which has no part of its own, leads to the user's work.</summary>
    public static string For(string page, Actor user) => ToPartOf(page) ?? ToWorkOf(user);
}
