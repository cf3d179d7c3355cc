using SpringQms.Quality.Routes;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Routes;

/// <summary>
/// A route as the boxes of a form. An operation without a kind, or a setting without a name, is left out.
/// </summary>
internal static class RouteForm
{
    public const int SpareOperations = 2;
    public const int SpareSettings = 1;

    public static string Box(int operation, string name) => $"step{operation}.{name}";

    public static string Box(int operation, int setting, string name) => Box(operation, $"setting{setting}.{name}");

    /// <summary>In the order of the numbers that were typed.</summary>
    public static OperationDraft[] Read(SentForm form) =>
        [
            .. from step in Sent(form, index => Box(index, "kind"))
            let kind = form.OptionalChoice<OperationKind>(Box(step, "kind"))
            where kind is not null
            orderby form.Number(Box(step, "number"))
            select new OperationDraft(
                kind.Value,
                form.Optional(Box(step, "equipment")),
                SettingsOf(form, step),
                form.Optional(Box(step, "instruction")),
                form.OptionalNumber(Box(step, "piecesPerHour"))
            ),
        ];

    private static IEnumerable<int> Sent(SentForm form, Func<int, string> box) =>
        Enumerable.Range(0, form.Values.Count).TakeWhile(index => form.Values.ContainsKey(box(index)));

    private static SettingDraft[] SettingsOf(SentForm form, int step) =>
        [
            .. from row in Sent(form, index => Box(step, index, "name"))
            let name = form.Optional(Box(step, row, "name"))
            where name is not null
            select new SettingDraft(
                KeyOf(name),
                form.OptionalNumber(Box(step, row, "nominal")),
                form.OptionalNumber(Box(step, row, "lower")),
                form.OptionalNumber(Box(step, row, "upper"))
            ),
        ];

    private static string KeyOf(string name) =>
        RouteSetting.UsualKeys.FirstOrDefault(key =>
            RouteSetting.NameOf(key) is var usual && (usual.En == name || usual.Ru == name)
        ) ?? name;
}
