using SpringQms.Quality.Complaints;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Partners;

/// <summary>The page of a customer or a supplier. Its address may hold any spelling, registered or not.</summary>
public abstract class PartnerScreen : Screen
{
    private const int ListSize = 20;

    protected PartnerDirectory Directory { get; private set; } = null!;

    /// <summary>The record that the name means, or else a withdrawn one of that name, or null.</summary>
    protected Partner? Record { get; private set; }

    protected Page<Complaint> Complaints { get; private set; } = null!;

    protected string Name => Directory.NameOf(Number);

    /// <summary>The page has several lists, so each is shorter than usual.</summary>
    protected Slice ListAt(string cursor) => SliceAt(cursor) with { Size = ListSize };

    protected async Task LoadPartnerAsync(PartnerKind kind)
    {
        Directory = await Store.PartnersAsync(kind, Cancellation);
        Record = Directory.Find(Number) ?? await Store.LoadAsync<Partner>(Partner.IdOf(kind, Number), Cancellation);
        Complaints = await Store.ComplaintsAsync(new(kind) { Partner = Number }, ListAt("complaints"), Cancellation);
    }
}
