using SpringQms.Documents.Review;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Review;
using SpringQms.Server.Platform.Http;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Overview;

/// <summary>The addresses of the records that the figures of a period count.</summary>
/// <param name="First">The period's first day, in the plant's time.</param>
/// <param name="Last">Its last day.</param>
public sealed record QualityLinks(DateOnly First, DateOnly Last) : IReviewLinks
{
    public static string OpenReports(DateOnly? first, DateOnly? last) =>
        Links.To("/reports", ("from", Links.Day(first)), ("to", Links.Day(last)), ("status", "OPEN"));

    public string To(string path, params (string Name, string? Value)[] filter) =>
        Links.To(path, [("from", Links.Day(First)), ("to", Links.Day(Last)), .. filter]);

    /// <summary>The part of the period that lies in a month, which is given by its first day.</summary>
    public QualityLinks In(DateOnly month) =>
        new(new[] { First, month }.Max(), new[] { Last, month.AddMonths(1).AddDays(-1) }.Min());

    public string Lots(LotGroup group) => To("/quality/lots", ("group", FormText.Spell(group)));

    public string LotsOf(DateOnly month, LotGroup group) => In(month).Lots(group);

    public string ReportsOn(string? characteristic) =>
        To(
            "/reports",
            ("isOfProduction", "true"),
            characteristic is null ? ("hasCharacteristic", "false") : ("characteristic", characteristic)
        );

    public string ReportsCausedBy(CauseCategory? cause) =>
        To("/reports", cause is { } found ? ("cause", FormText.Spell(found)) : ("hasCause", "false"));

    public string Deliveries(string supplier, DeliveryGroup group) =>
        To("/quality/deliveries", ("supplier", supplier), ("group", FormText.Spell(group)));

    public string Shipments(string? customer) => To("/quality/shipments", ("customer", customer));

    public string Complaints(string? customer) => To("/quality/complaints", ("customer", customer));

    public string Responses(ComplaintStep complaintStep, Timeliness? timeliness) =>
        To(
            "/quality/complaints",
            ("step", FormText.Spell(complaintStep)),
            ("timeliness", timeliness is { } known ? FormText.Spell(known) : null)
        );

    public string Record(string path, string number) => Links.Of(path, number);

    public string ChartsOf(string partNumber, int revision, string characteristic) =>
        To(
            "/part",
            ("number", partNumber),
            ("revision", $"{revision}"),
            ("tab", "measurements"),
            ("of", characteristic)
        );
}
