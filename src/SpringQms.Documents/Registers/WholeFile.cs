using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Registers;

/// <summary>
/// What holds for every drawing of a register that does not say otherwise. A row's own cell comes first, and the file's
/// title last.
/// </summary>
public sealed record WholeFile
{
    internal const string UnitsKey = "units";
    internal const string MethodKey = "method";
    internal const string ClassKey = "springClass";
    internal const string EndFormKey = "endForm";
    internal const string MaterialKey = "material.designation";

    /// <summary>The kind of spring, as a register's cell names it, such as "compression".</summary>
    public string? Kind { get; init; }

    /// <summary>The class by endurance.</summary>
    public SpringClass? SpringClass { get; init; }

    /// <summary>The units of the forces, moments and stresses that have none of their own.</summary>
    public UnitSystem? Units { get; init; }

    /// <summary>The form of the ends, for the springs that give no ground coils.</summary>
    public EndForm? EndForm { get; init; }

    /// <summary>The standard to calculate by, for the kinds that it has formulas for.</summary>
    public Method? Method { get; init; }

    /// <summary>The material's designation.</summary>
    public string? Material { get; init; }

    internal static IReadOnlyList<string> Keys { get; } =
    [RegisterColumns.Kind, ClassKey, UnitsKey, EndFormKey, MethodKey, MaterialKey];

    /// <summary>Each value that is given, by its column's key, spelt as in a drawing's JSON.</summary>
    internal Result<Dictionary<string, string>> ByKey()
    {
        var values = new Dictionary<string, string>();
        foreach (
            var (key, given) in Keys.Zip([Kind, $"{SpringClass}", $"{Units}", $"{EndForm}", $"{Method}", Material])
        )
        {
            if (string.IsNullOrWhiteSpace(given))
            {
                continue;
            }

            if ((key == MaterialKey ? given : ChoiceWords.Find(key, given)) is not { } value)
            {
                return new Fault(InputCodes.Unreadable, key, ChoiceWords.Expected(RegisterColumns.ByKey[key].First()));
            }

            values[key] = value;
        }

        return values;
    }

    internal List<WholeFileValue> Values() =>
        [.. from given in ByKey().Value ?? [] select new WholeFileValue(given.Key, given.Value)];

    internal static bool IsOpen(string key, SheetTable table) =>
        !table.ByKey.Contains(key)
        && key switch
        {
            UnitsKey => table.Columns.Any(LacksUnit),
            EndFormKey => !table.ByKey.Contains("groundCoils"),
            _ => true,
        };

    internal static Text Describe(IReadOnlyDictionary<string, string> values) =>
        Text.Join(
            "; ",
            from key in Keys
            where values.ContainsKey(key)
            let field = RegisterColumns.ByKey[key].First()
            let name = field.Choices.FirstOrDefault(choice => choice.Value == values[key])?.Name
            select Text.Of($"{field.Name} — {name ?? Text.Untranslated(FaultList.Quote(values[key]))}")
        );

    private static bool LacksUnit(Sheets.Column column) =>
        column.Heading is { Unit: null, Role: ColumnRole.Value }
        && RegisterColumns
            .ByKey[column.Heading.Keys[0]]
            .Any(field => field.Unit is { } quantity && SheetUnit.DependsOnSystem(quantity));
}
