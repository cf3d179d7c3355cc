using System.Runtime.CompilerServices;
using System.Text.Json;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Registers;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>
/// What can be measured on one part. A characteristic answers to its own name and to every heading that it has in a
/// register.
/// </summary>
internal sealed class MeasurementColumns
{
    public const string Sample = "sample";
    public const string Ordinal = "ordinal";
    public const string Gauge = "gauge";

    private static readonly ILookup<string, Field> Drawn = RegisterColumns.Fields.ToLookup(field =>
        Samples.KeyOf(RegisterColumns.KeyOf(field))
    );

    private static readonly ConditionalWeakTable<Verification, MeasurementColumns> Built = [];

    private MeasurementColumns(Verification verification)
    {
        var characteristics = verification
            .Characteristics.Where(measured => measured.ChangeOf is null)
            .Select(measured => (measured.Key, measured.Unit));
        Quantities = characteristics
            .Concat(verification.Quantities.Select(quantity => (quantity.Key, quantity.Unit)))
            .DistinctBy(one => one.Key)
            .Where(one => SheetUnit.QuantityOf(one.Unit) is not null)
            .ToDictionary(one => one.Key, one => SheetUnit.QuantityOf(one.Unit)!);
        var keys = Quantities.Keys.Concat([Sample, Ordinal, Gauge, "units"]);
        Vocabulary = new(keys.SelectMany(key => Spellings(key).Select(spelling => (key, spelling))))
        {
            IsOfMeasurements = true,
        };
    }

    public IReadOnlyDictionary<string, Unit> Quantities { get; }

    public Vocabulary Vocabulary { get; }

    /// <summary>Built once for each verification, since that takes longer than reading a usual sheet.</summary>
    public static MeasurementColumns Of(Verification verification) => Built.GetOrAdd(verification, one => new(one));

    private static IEnumerable<string> Spellings(string key) =>
        [
            key,
            JsonNamingPolicy.SnakeCaseLower.ConvertName(key),
            Glossary.NameOf(key).En,
            Glossary.NameOf(key).Ru,
            .. Synonyms.Of(key),
            .. Drawn[key].SelectMany(RegisterColumns.Spellings),
        ];
}
