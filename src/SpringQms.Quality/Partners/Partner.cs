using SpringQms.Calculations.Drawings;

namespace SpringQms.Quality.Partners;

/// <summary>A customer's own number for one of the plant's parts.</summary>
/// <param name="PartNumber">The plant's number.</param>
/// <param name="CustomerPartNumber">The customer's number.</param>
public sealed record CustomerPart(string PartNumber, string CustomerPartNumber);

/// <summary>
/// A customer or a supplier. Lots, shipments, wire and complaints name it in free text, and belong to it if that text
/// is its name or one of its spellings.
/// </summary>
/// <param name="Id">The key of its stream.</param>
/// <param name="Kind">Whether it is a customer or a supplier.</param>
/// <param name="Name">Its name today.</param>
/// <param name="Details">What the plant says of it.</param>
/// <param name="Updated">The stamp of its last event.</param>
public sealed record Partner(string Id, PartnerKind Kind, string Name, PartnerDetails Details, Stamp Updated)
    : IFolded<Partner>,
        IRecord
{
    private const string Punctuation = "\"'«»„“”‘’.,";

    /// <summary>The other texts that mean it, its earlier names among them.</summary>
    public IReadOnlyList<string> Spellings { get; init; } = [];

    /// <summary>For a customer, its own numbers of the plant's parts.</summary>
    public IReadOnlyList<CustomerPart> PartNumbers { get; init; } = [];

    /// <summary>Why the record no longer counts; null while it stands.</summary>
    public PartnerWithdrawn? Withdrawal { get; init; }

    internal IEnumerable<string> Keys => Spellings.Prepend(Name).Select(KeyOf);

    /// <summary>The key of the stream of a record that was first registered under this name.</summary>
    public static string IdOf(PartnerKind kind, string name) =>
        $"{(kind == PartnerKind.Customer ? "customer" : "supplier")}/{KeyOf(name)}";

    /// <summary>
    /// The form in which two names are equal without being joined: that of a number, less quotation marks, full stops
    /// and commas. Stream keys are made of it, so it never changes.
    /// </summary>
    public static string KeyOf(string name) =>
        string.Concat(Identifier.Fold(name).Where(sign => !Punctuation.Contains(sign, StringComparison.Ordinal)));

    public static Partner? Fold(Partner? state, Entry entry) =>
        entry switch
        {
            PartnerRegistered registered => new(
                entry.Stamp.Stream,
                registered.Kind,
                registered.Name,
                registered.Details,
                entry.Stamp
            ),
            _ => state is null ? null : state.Evolve(entry) with { Updated = entry.Stamp },
        };

    /// <summary>The customer's own number of a part; null if none is recorded.</summary>
    public string? NumberOf(string partNumber) =>
        PartNumbers.FirstOrDefault(part => IsOnePart(part.PartNumber, partNumber))?.CustomerPartNumber;

    private static bool IsOnePart(string number, string other) => Identifier.Fold(number) == Identifier.Fold(other);

    private static List<string> Without(IEnumerable<string> spellings, string name) =>
        [.. spellings.Where(spelling => KeyOf(spelling) != KeyOf(name))];

    private Partner Evolve(Entry entry) =>
        entry switch
        {
            PartnerAmended amended => this with
            {
                Name = amended.Name,
                Details = amended.Details,
                Spellings = Without(Spellings.Append(Name), amended.Name),
            },
            SpellingJoined joined => this with { Spellings = [.. Spellings, joined.Spelling] },
            SpellingUnjoined unjoined => this with { Spellings = Without(Spellings, unjoined.Spelling) },
            CustomerPartNumbered numbered => With(numbered),
            PartnerWithdrawn withdrawn => this with { Withdrawal = withdrawn },
            _ => this,
        };

    private Partner With(CustomerPartNumbered numbered)
    {
        var others = PartNumbers.Where(part => !IsOnePart(part.PartNumber, numbered.PartNumber));
        CustomerPart[] own = numbered.CustomerPartNumber is { } number ? [new(numbered.PartNumber, number)] : [];
        return this with { PartNumbers = [.. others, .. own] };
    }
}
