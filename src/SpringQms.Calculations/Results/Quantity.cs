namespace SpringQms.Calculations.Results;

/// <summary>A given or calculated number, unrounded.</summary>
/// <param name="Key">
/// Its stable name, such as "rate" or "force2". Points 1, 2 and 3 are preload, working and maximum.
/// </param>
/// <param name="Symbol">Its symbol in the formulas.</param>
/// <param name="Value">The number.</param>
/// <param name="Unit">Its unit; "1" for a ratio.</param>
/// <param name="Formula">How it is calculated, or "given".</param>
/// <param name="Source">The clause that the formula or figure comes from, or "drawing".</param>
public sealed record Quantity(string Key, string Symbol, double Value, string Unit, string Formula, string Source)
{
    /// <summary>What it is called.</summary>
    public Text Name => Glossary.NameOf(Key);
}
