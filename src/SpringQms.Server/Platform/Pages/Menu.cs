using SpringQms.Calculations;
using SpringQms.Documents.Fields;
using SpringQms.Quality.FirstDay;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Platform.Pages;

/// <param name="Roles">Whose work it is. The menu only guides: each page checks for itself who may open it.</param>
internal sealed record MenuEntry(string Path, Text Name, IReadOnlyList<Role> Roles)
{
    /// <summary>A record's page, such as /lot, is in the same section of the menu as its list, /lots.</summary>
    public bool Covers(string page) =>
        OtherLists.Append(Path).Any(list => page.StartsWith(list.TrimEnd('s'), StringComparison.Ordinal));

    /// <summary>The lists that are reached by the section's tabs.</summary>
    public IReadOnlyList<string> OtherLists { get; init; } = [];
}

/// <summary>The sections at the top of every page, in their order.</summary>
internal static class Menu
{
    private static readonly Role[] Office = [.. Roles.Operating, Role.Auditor];

    private static readonly MenuEntry[] All =
    [
        new("/station", Translate("Station"), [Role.Operator, Role.Inspector]),
        new("/parts", Translate("Parts"), [.. Office, Role.Operator]),
        new("/design", Translate("Design"), [Role.Technologist, Role.Approver]),
        new("/orders", Terms.Of(FirstDayList.Orders), [Role.Inspector]),
        new("/lots", Translate("Lots"), [.. Office, Role.Operator]),
        new("/reports", Translate("Reports"), Office),
        new("/customers", Translate("Customers"), Office)
        {
            OtherLists = ["/complaints", "/submissions", "/suppliers"],
        },
        new("/quality", Translate("Quality"), Office),
        new("/wire-lots", Translate("Wire"), Office),
        new("/gauges", Translate("Gauges", context: "menu"), Office),
        new("/equipment", Terms.Say("equipment"), Office),
        new("/materials", Translate("Materials"), [Role.Technologist, Role.Approver, Role.Auditor]),
        new("/audit", Translate("Audit"), [.. Roles.Deciding, Role.Auditor, Role.Admin]),
        new("/users", Translate("Users"), Roles.SeeingUsers),
        new("/tablets", Translate("Tablets"), Roles.SeeingUsers),
        new("/mail", Translate("Mail"), [Role.Admin]),
        new("/backups", Translate("Backups"), Roles.SeeingUsers),
        new("/webhooks", Translate("Webhooks"), [Role.Admin]),
        new("/settings", Translate("Settings"), [Role.Approver, Role.Auditor, Role.Admin]),
    ];

    public static IEnumerable<MenuEntry> Of(Actor user) => All.Where(entry => user.HasAny(entry.Roles));
}
