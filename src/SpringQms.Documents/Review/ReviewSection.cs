using SpringQms.Documents.Pictures;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Review;

namespace SpringQms.Documents.Review;

/// <summary>A column of a table in the management review.</summary>
public sealed record ReviewColumn(string Title, bool IsNumber = false);

/// <summary>A cell of such a table.</summary>
/// <param name="Address">The page of the records that it counts or names; null on paper, or if there is none.</param>
public sealed record ReviewCell(string Text, string? Address = null);

/// <summary>A section of the management review. The page and the paper both show it as it is given here.</summary>
/// <param name="HowCounted">How its figures are counted.</param>
/// <param name="Empty">What stands in place of a table without rows.</param>
public sealed record ReviewSection(
    string Title,
    string HowCounted,
    string Empty,
    IReadOnlyList<ReviewColumn> Columns,
    IReadOnlyList<IReadOnlyList<ReviewCell>> Rows
)
{
    public IReadOnlyList<Picture> Pictures { get; init; } = [];

    /// <summary>Whether its last row sums up the others.</summary>
    public bool HasTotal { get; init; }
}

/// <summary>The addresses of the records behind the figures of the management review.</summary>
public interface IReviewLinks : IQualityLinks
{
    string Lots(LotGroup group);

    string Deliveries(string supplier, DeliveryGroup group);

    /// <summary>With null, those to all customers.</summary>
    string Shipments(string? customer);

    /// <summary>The complaints that stand; with null, those of all customers.</summary>
    string Complaints(string? customer);

    /// <summary>With null, the complaints in which the step is recorded.</summary>
    string Responses(ComplaintStep complaintStep, Timeliness? timeliness);

    /// <summary>The page of one record.</summary>
    string Record(string path, string number);
}
