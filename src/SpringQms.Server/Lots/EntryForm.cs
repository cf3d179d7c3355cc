using Microsoft.AspNetCore.Components;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.Http;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Lots;

/// <summary>The base class of a form that corrects or withdraws one entry of a lot.</summary>
public abstract class EntryForm<TEntry> : ViewOf<TEntry>
    where TEntry : Entry
{
    [Parameter, EditorRequired]
    public required LotEntryList Entries { get; set; }

    protected Lot Lot => Entries.Lot;

    protected bool Stands => Entries.Stands(Of);

    protected Task StoreAsync(LotCommand command, int? version) =>
        Request.DoAsync(command with { Version = version }, lot => Links.Of("/lot", lot.Number));
}
