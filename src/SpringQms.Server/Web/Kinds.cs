using SpringQms.Documents.Fields;

namespace SpringQms.Server.Web;

/// <summary>The kinds of spring that a record declares, and the fields that a form for one of them shows.</summary>
internal static class Kinds
{
    public static IReadOnlyList<string> All { get; } = Of(FieldSets.Drawing.Fields);

    public static string[] Of(IEnumerable<Field> fields) => [.. fields.Select(KindOf).OfType<string>().Distinct()];

    public static IEnumerable<Field> FieldsFor(IReadOnlyList<Field> fields, string kind)
    {
        var sizes = fields.Where(field => KindOf(field) == kind).Select(field => field.Key).ToHashSet();
        return fields.Where(field => field.Section == "processTolerances" ? sizes.Contains(field.Key) : (KindOf(field) ?? kind) == kind);
    }

    /// <summary>The values that a new form starts with.</summary>
    public static Dictionary<string, string> Blank(Visit visit, string kind) =>
        new() { ["units"] = SentForm.Spell(visit.Units ?? default), ["method"] = kind == "disc" ? "GOST_3057" : "RTM" };

    private static string? KindOf(Field field) => field.Path.Split('.') is ["spring", var kind, ..] ? kind : null;
}
