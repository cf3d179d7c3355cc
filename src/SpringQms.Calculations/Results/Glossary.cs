namespace SpringQms.Calculations.Results;

/// <summary>The names of quantities, checks and characteristics. Stored results refer to these keys, so none is ever removed.</summary>
public static class Glossary
{
    private static readonly Dictionary<string, Text> Names = Build();

    public static Text NameOf(string key) => Names.GetValueOrDefault(key) ?? new(key, key);

    private static Dictionary<string, Text> Build()
    {
        var names = new Dictionary<string, Text>();
        Text[] points = [new("preload", "предварительная"), new("working", "рабочая"), new("maximum", "наибольшая")];
        foreach (var (key, english, russian) in Table.Read("glossary.tsv", cells => (cells[0], cells[1], cells[2])))
        {
            if (!key.Contains('#', StringComparison.Ordinal))
            {
                names.Add(key, new(english, russian));
                continue;
            }

            // A # in the key stands for each of the three points.
            foreach (var (index, point) in points.Index())
            {
                names.Add(key.Replace('#', (char)('1' + index)), new($"{english} ({point.En})", $"{russian} ({point.Ru} нагрузка)"));
            }
        }

        return names;
    }
}
