using SpringQms.Quality.Complaints;
using SpringQms.Quality.Partners;
using SpringQms.Server.Platform.Http;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Complaints;

/// <summary>A page of one complaint.</summary>
public abstract class ComplaintPage : Screen
{
    protected ComplaintFile File { get; private set; } = null!;

    protected Complaint Complaint => File.Complaint;

    protected string Heading =>
        $"{(Complaint.Kind == PartnerKind.Customer ? Term("complaint") : T("Claim"))} {Complaint.Number}";

    protected string MainPage => Links.Of("/complaint", Complaint.Number);

    protected override async Task OnInitializedAsync() =>
        File = await Store.FileOfAsync(await FindAsync<Complaint>(Complaint.IdOf(Number)), Cancellation);
}
