using Microsoft.AspNetCore.Components;

namespace SpringQms.Server.Platform.Pages;

/// <summary>The base class of every component that has an @page address.</summary>
public abstract class Screen : View
{
    /// <summary>The number of the record that the page shows; empty if the address has none.</summary>
    [SupplyParameterFromQuery]
    public string Number
    {
        get => field ?? "";
        set;
    }

    /// <summary>Loads the record that the page shows. If there is none, the answer is 404.</summary>
    protected async Task<TRecord> FindAsync<TRecord>(string id)
        where TRecord : class => await Store.LoadAsync<TRecord>(id, Cancellation) ?? throw NotFound();

    protected static Exception NotFound() => new PageRefusedException(StatusCodes.Status404NotFound);

    protected static Exception Forbidden() => new PageRefusedException(StatusCodes.Status403Forbidden);

    /// <summary>Unless the user is allowed to see the page, the answer is 403.</summary>
    protected static void Permit(bool isAllowed)
    {
        if (!isAllowed)
        {
            throw Forbidden();
        }
    }
}
