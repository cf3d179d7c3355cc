using SpringQms.Calculations.Input;
using SpringQms.Quality;
using SpringQms.Quality.Recall;

namespace SpringQms.Server.Platform.Pages;

/// <summary>A form asks before a wire lot or a machine that nobody has named is taken for a new one.</summary>
public sealed class NameCheck(PageRequest request, KnownNames known)
{
    public const string Field = "confirmedNames";

    public KnownNames Known => known;

    /// <summary>The unknown names of the sent form. Ticking the box confirms these and no others.</summary>
    public string? Unknown { get; private set; }

    public static async Task<NameCheck> LoadAsync(PageRequest request) =>
        new(request, await KnownNames.LatestAsync(request.Store, request.Http.RequestAborted));

    public async Task DemandAsync()
    {
        var cancellation = request.Http.RequestAborted;
        var names = new List<string>();
        if (
            request.Form.Optional("wireLot") is { } wire
            && !await KnownNames.HasWireLotAsync(request.Store, wire, cancellation)
        )
        {
            names.Add(FaultList.Quote(wire));
        }

        if (
            request.Form.Optional("machine") is { } machine
            && !await known.HasMachineAsync(request.Store, machine, cancellation)
        )
        {
            names.Add(FaultList.Quote(machine));
        }

        Unknown = names is [] ? null : string.Join(", ", names);
        if (Unknown is not null && request.Form[Field] != Unknown)
        {
            request.Form.Faults.Add(
                RuleCodes.NotFound,
                null,
                Translate($"Nobody has named this before: {Unknown}. Correct it, or confirm that it is new.")
            );
        }
    }
}
