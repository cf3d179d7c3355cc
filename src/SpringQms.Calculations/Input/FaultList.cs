using System.Collections;
using System.Text;

namespace SpringQms.Calculations.Input;

/// <summary>Collects faults, so that a user learns of all of them at once.</summary>
public sealed class FaultList : IReadOnlyList<Fault>
{
    // Between these bounds no formula overflows or divides by zero.
    internal const double Smallest = 1e-6;
    internal const double Largest = 1e7;

    private readonly List<Fault> faults = [];

    public int Count => faults.Count;

    /// <summary>
    /// The fields whose tolerance was read but cannot be used. That is no fault; the result remarks on it.
    /// </summary>
    internal List<string> NominalOnly { get; } = [];

    public Fault this[int index] => faults[index];

    public void Add(Fault fault) => faults.Add(fault);

    public void AddRange(IEnumerable<Fault> more) => faults.AddRange(more);

    public void Add(string code, string? field, Text cause) => faults.Add(new(code, field, cause));

    [Obsolete("Give the cause as a Text.")]
    public void Add(string code, string? field, string english, string russian) =>
        Add(code, field, new(english, russian));

    public void Missing(string field) => Add(Fault.Missing(field));

    /// <summary>
    /// Whether the number is finite, positive (or zero, if allowed) and of a size that a spring can have.
    /// </summary>
    public bool Number(string field, double value, bool zeroAllowed = false)
    {
        if (value is >= Smallest and <= Largest || (zeroAllowed && value == 0))
        {
            return true;
        }

        var demand = value switch
        {
            _ when !double.IsFinite(value) => Translate("must be a finite number"),
            < 0 when zeroAllowed => Translate("must not be negative"),
            <= 0 => Translate("must be greater than zero"),
            _ => Translate("must lie between 0.000001 and 10000000"),
        };
        var shown = Figures.Exact(value);
        Add(InputCodes.OutOfRange, field, Translate($"{demand}, but is {shown}"));
        return false;
    }

    /// <summary>
    /// Checks a name or a reason. PostgreSQL cannot store NUL or half a surrogate pair, and terminals obey control
    /// characters.
    /// </summary>
    public void Words(string field, string? text, int maxLength, bool required = true, bool multiline = false)
    {
        if (string.IsNullOrWhiteSpace(text) && required)
        {
            Missing(field);
        }
        else if (text?.Length > maxLength)
        {
            Add(InputCodes.OutOfRange, field, Translate($"must be at most {maxLength} characters long"));
        }
        else if (text is not null && !IsLegible(text, multiline))
        {
            Add(
                InputCodes.Unreadable,
                field,
                Translate("holds an invisible or damaged character; type the text again")
            );
        }
    }

    /// <summary>Refused text, made short and safe to repeat in a message.</summary>
    public static string Quote(string text) =>
        string.Concat(text.EnumerateRunes().Take(60).Select(rune => Rune.IsControl(rune) ? "?" : rune.ToString()));

    public IEnumerator<Fault> GetEnumerator() => faults.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static bool IsLegible(string text, bool multiline) =>
        text.EnumerateRunes()
            .Where(rune => !(multiline && rune.Value is '\n' or '\r' or '\t'))
            .All(rune => rune != Rune.ReplacementChar && !Rune.IsControl(rune));
}
