using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Complaints;

/// <summary>Assigns a corrective action of a complaint, under the same rules as that of a report.</summary>
/// <param name="Number">The complaint's number.</param>
/// <param name="Aim">What it is to remove or prevent.</param>
/// <param name="Description">What is to be done.</param>
/// <param name="Owner">The name of a technologist, inspector, approver or quality manager.</param>
/// <param name="DueOn">By when.</param>
public sealed record AssignComplaintAction(
    string Number,
    ActionAim Aim,
    string Description,
    string Owner,
    DateOnly DueOn
) : ComplaintCommand(Number)
{
    internal override async Task<Result<Complaint>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        var owner = await work.Session.LoadAsync<User>(User.IdOf(Owner), work.Cancellation);
        var calendar = await work.LoadCalendarAsync();
        var asked = new ActionAssigned(Action: 0, Description, Owner, DueOn) { Aim = Aim };
        return await context.WriteToComplaintAsync(this, one => ActionRule.Assign(one.Actions, asked, owner, calendar));
    }
}

/// <summary>Completes a corrective action of a complaint.</summary>
/// <param name="Number">The complaint's number.</param>
/// <param name="Action">Its number within the complaint.</param>
/// <param name="Result">What was done.</param>
public sealed record CompleteComplaintAction(string Number, int Action, string Result) : ComplaintCommand(Number)
{
    internal override Task<Result<Complaint>> HandleAsync(CommandContext context) =>
        context.WriteToComplaintAsync(this, one =>
            ActionRule.Complete(one.Actions, new(Action, Result), context.Actor)
        );
}

/// <summary>Records whether a completed action of a complaint worked. Its owner cannot.</summary>
/// <param name="Number">The complaint's number.</param>
/// <param name="Action">Its number within the complaint.</param>
/// <param name="IsEffective">Whether it worked.</param>
/// <param name="Result">What shows it.</param>
public sealed record VerifyComplaintAction(string Number, int Action, bool IsEffective, string Result)
    : ComplaintCommand(Number)
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.QualityControl;

    internal override Task<Result<Complaint>> HandleAsync(CommandContext context) =>
        context.WriteToComplaintAsync(this, one =>
            ActionRule.Verify(one.Actions, new(Action, IsEffective, Result), context.Actor)
        );
}

/// <summary>
/// Withdraws the latest step of a complaint's action: its check, or else its completion, or else the action itself.
/// </summary>
/// <param name="Number">The complaint's number.</param>
/// <param name="Action">Its number within the complaint.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawComplaintAction(string Number, int Action, string Reason) : ComplaintCommand(Number)
{
    internal override Task<Result<Complaint>> HandleAsync(CommandContext context) =>
        context.WriteToComplaintAsync(this, one => ActionRule.Withdraw(one.Actions, Action, Reason, context.Actor));
}
