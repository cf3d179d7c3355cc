using SpringQms.Calculations.Process;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.WireLots;

/// <summary>A receipt can be read, and is of wire that has arrived.</summary>
internal static class WireReceiptRule
{
    /// <summary>Adds the receipt's faults. The limits are null only if there are some.</summary>
    public static WireLimits? LimitsOf(WireReceipt receipt, Library library, PlantCalendar calendar, FaultList faults)
    {
        if (calendar.IsInFuture(receipt.On))
        {
            faults.Add(InputCodes.OutOfRange, "receipt.on", Translate("must not be in the future"));
        }

        return WireLimits.Of(receipt, library, faults, "receipt");
    }
}
