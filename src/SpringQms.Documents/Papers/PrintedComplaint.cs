using Marten;
using SpringQms.Documents.Cards;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Dealings;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;

namespace SpringQms.Documents.Papers;

/// <summary>All that an 8D report is made from.</summary>
/// <param name="Part">The part complained of; null in a claim on a supplier.</param>
/// <param name="IsReadersPart">Whether the reader may see a part's number, because the part is their own.</param>
/// <param name="Unprinted">The names of the attached files that are not among the photographs.</param>
internal sealed record PrintedComplaint(
    ComplaintFile File,
    Part? Part,
    OtherCustomers Others,
    Predicate<string> IsReadersPart,
    IReadOnlyList<Photograph> Photographs,
    IReadOnlyList<string> Unprinted
)
{
    private const int MostPhotographs = 12;

    public Complaint Complaint => File.Complaint;

    public bool IsOfCustomer => Complaint.Kind == PartnerKind.Customer;

    public static async Task<PrintedComplaint> LoadAsync(
        IQuerySession session,
        Complaint complaint,
        CardWords words,
        CancellationToken cancellation
    )
    {
        var file = await session.FileOfAsync(complaint, cancellation);
        var others = await OthersAsync(session, file, words, cancellation);
        var (photographs, unprinted) = await FilesAsync(session, complaint, others, cancellation);
        if (complaint.Details.PartNumber is not { } number)
        {
            return new(file, Part: null, others, _ => false, photographs, unprinted);
        }

        var dealings = await CustomerDealings.OfAsync(session, file.Partners, complaint.Details.Partner, cancellation);
        var part = await session.LoadAsync<Part>(Part.IdOf(number), cancellation);
        var isOwn = await dealings.OwnPartsAsync();
        return new(file, part, others, other => other == number || isOwn(other), photographs, unprinted);
    }

    /// <summary>Whether a shipment's customer is the one who reads the report.</summary>
    public bool IsReader(string customer) => IsOfCustomer && File.Partners.AreOne(customer, Complaint.Details.Partner);

    private static async Task<OtherCustomers> OthersAsync(
        IQuerySession session,
        ComplaintFile file,
        CardWords words,
        CancellationToken cancellation
    )
    {
        var reader = file.Complaint.Details.Partner;
        var customers = await session.CustomersAsync(cancellation);
        var names = customers
            .All.SelectMany(customer => customer.Spellings.Append(customer.Name))
            .Concat(await session.UnregisteredAsync(customers, cancellation))
            .ToLookup(name => file.Partners.AreOne(name, reader));
        string[] own = [reader, file.Partners.NameOf(reader), .. names[true]];
        var standIn =
            file.Complaint.Kind == PartnerKind.Customer
                ? words.Translate("[another customer]")
                : words.Translate("[a customer]");
        return new(names[false], own, standIn);
    }

    private static async Task<(List<Photograph> Photographs, List<string> Unprinted)> FilesAsync(
        IQuerySession session,
        Complaint complaint,
        OtherCustomers others,
        CancellationToken cancellation
    )
    {
        var list = await session.LoadAsync<AttachmentList>(AttachmentList.IdOf(complaint.Id), cancellation);
        List<Photograph> photographs = [];
        List<string> unprinted = [];
        foreach (
            var attached in (list?.Items ?? []).Where(item => item.Withdrawal is null).Select(item => item.Attached)
        )
        {
            var caption = others.HiddenIn(attached.Note ?? attached.File.Name);
            var content =
                attached.File.IsPicture() && photographs.Count < MostPhotographs
                    ? await session.ContentAsync(attached.File, cancellation)
                    : null;
            if (content is not null && Photograph.Of(content, caption) is { } photograph)
            {
                photographs.Add(photograph);
            }
            else
            {
                unprinted.Add(caption);
            }
        }

        return (photographs, unprinted);
    }
}
