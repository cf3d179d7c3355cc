using SpringQms.Calculations.Input;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Nonconformances;

/// <summary>Assigns a corrective action. The report cannot close until it is completed.</summary>
/// <param name="Description">What is to be done.</param>
/// <param name="Owner">The name of a technologist, inspector or approver.</param>
/// <param name="DueOn">By when.</param>
public sealed record AssignAction(string Number, string Description, string Owner, DateOnly DueOn)
    : ReportCommand(Number)
{
    public static bool CanOwn(User user) => user.IsEnabled && user.Roles.Any(Roles.Operating.Contains);

    internal override async Task<ReportEntry> DecideAsync(Nonconformance report, LotWriter? lot, CommandContext request)
    {
        var (work, _, _, faults) = request;
        faults.Reason(Description, "description");
        var owner = await work.Session.LoadAsync<User>(User.IdOf(Owner), work.Cancellation);
        if (owner is null || !CanOwn(owner))
        {
            faults.Add(
                Refusals.NotFound(
                    "owner",
                    Translate("technologist, inspector or approver", context: "what was not found"),
                    Owner
                )
            );
        }

        if (DueOn < work.Today.AddDays(-1))
        {
            faults.Add(InputCodes.OutOfRange, "dueOn", Translate("must not lie in the past"));
        }

        return new ActionAssigned(report.Actions.Count + 1, Description, owner?.Name ?? "", DueOn);
    }
}
