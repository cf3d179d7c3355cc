using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;

namespace SpringQms.Documents.Sheets;

/// <summary>
/// Brings the sizes of a drawing or another record that were typed with units or words into plain notation, in the
/// record's own units. The calculation and the store only ever see that notation.
/// </summary>
public static class WrittenUnits
{
    // More digits than any drawing has, and few enough to drop the noise of converting units.
    internal const int Digits = 12;

    // An infinite number is the calculation's to refuse.
    private static readonly JsonSerializerOptions Options = new(Json.Stored)
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    /// <summary>It is refused for each size whose unit does not fit its field.</summary>
    public static Result<T> Convert<T>(T typed)
        where T : class
    {
        var faults = new FaultList();
        var converted = Convert(typed, faults);
        return faults.Count > 0 ? faults : converted;
    }

    /// <summary>The same for a record that stands at this path of a command.</summary>
    public static Result<T> ConvertAt<T>(T typed, string path)
        where T : class
    {
        var converted = Convert(typed);
        return converted.IsAccepted
            ? converted
            : new([.. converted.Faults.Select(fault => fault with { Field = $"{path}.{fault.Field}" })]);
    }

    /// <summary>The same for each record of a command's list.</summary>
    public static Result<IReadOnlyList<T>> ConvertEach<T>(IReadOnlyList<T> typed, string path)
        where T : class
    {
        var converted = typed.Select((one, index) => ConvertAt(one, $"{path}[{index}]")).ToList();
        FaultList faults = [.. converted.SelectMany(one => one.Faults)];
        return faults.Count > 0 ? faults : converted.ConvertAll(one => one.Value!);
    }

    /// <summary>A receipt that chooses no units takes those that are written beside its strength.</summary>
    public static Result<WireReceipt> ConvertReceipt(WireReceipt typed)
    {
        var ofStrength = WrittenSize.Read(typed.OrderedStrength?.Text ?? "").Value?.Unit?.System;
        return ConvertAt(typed with { Units = typed.Units ?? ofStrength }, "receipt");
    }

    /// <summary>
    /// The faults of the units, and those that <paramref name="validate"/> finds in the other fields.
    /// </summary>
    public static IEnumerable<Fault> Validate<T>(T typed, Func<T, IEnumerable<Fault>> validate)
        where T : class
    {
        var faults = new FaultList();
        var others = validate(Convert(typed, faults));
        return [.. faults, .. others.Where(other => !faults.Any(fault => fault.Field == other.Field))];
    }

    private static T Convert<T>(T typed, FaultList faults)
        where T : class
    {
        var root = JsonSerializer.SerializeToNode(typed, Options)!;
        var units = root["units"]?.Deserialize<UnitSystem>(Options);
        var isChanged = false;
        foreach (var (node, path) in Sizes(root, typeof(T), "").ToList())
        {
            var written = node.GetValue<string>();
            var plain = Plain(written, path, units);
            faults.AddRange(plain.Faults.Select(fault => fault with { Field = path }));
            if (plain.Value is { } text && text != written && SizeParser.Parse(text) is not null)
            {
                node.ReplaceWith(text);
                isChanged = true;
            }
        }

        return isChanged ? root.Deserialize<T>(Options)! : typed;
    }

    private static Result<string> Plain(string written, string path, UnitSystem? units)
    {
        // After a time, "min" is its unit and not a lower limit.
        if (path.EndsWith("minutes", StringComparison.Ordinal))
        {
            return WrittenSize.WithoutMinutes(written);
        }

        // The calculation reads these as they were typed.
        if (SizeParser.Parse(written) is not null || path.EndsWith("temperature", StringComparison.OrdinalIgnoreCase))
        {
            return written;
        }

        return WrittenSize.Read(written).Then(amount => InUnits(amount, FieldNames.UnitOf(path), units));
    }

    private static Result<string> InUnits(Amount amount, Unit quantity, UnitSystem? units)
    {
        if (amount.Unit is not { } unit)
        {
            return amount.Text;
        }

        if (unit.Quantity != quantity)
        {
            return new Fault(InputCodes.Contradiction, null, WrittenSize.DoesNotConvertTo(quantity));
        }

        // Without units of its own the drawing is refused for that alone.
        var factor = unit.FactorTo(units ?? unit.System);
        if (factor == 1)
        {
            return amount.Text;
        }

        return ScaledNotation.Of(amount.Text, factor) ?? "";
    }

    private static IEnumerable<(JsonNode Node, string Path)> Sizes(JsonNode? node, Type type, string path) =>
        node switch
        {
            JsonObject record => Options
                .GetTypeInfo(type)
                .Properties.Where(field => record.ContainsKey(field.Name))
                .SelectMany(field =>
                    Sizes(record[field.Name], field.PropertyType, $"{path}.{field.Name}".TrimStart('.'))
                ),
            JsonArray list => list.SelectMany(
                (item, index) => Sizes(item, Options.GetTypeInfo(type).ElementType!, $"{path}[{index}]")
            ),
            not null when type == typeof(Size) => [(node, path)],
            _ => [],
        };
}
