using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Nonconformances;

/// <summary>
/// A corrective action, of a report or of a complaint, is assigned, completed by its owner, and checked by someone
/// else. A wrong step is withdrawn, the latest first.
/// </summary>
internal static class ActionRule
{
    /// <param name="asked">The action, with no number yet and its owner as typed.</param>
    /// <param name="owner">The user of that name, if there is one.</param>
    public static EventsOrFaults Assign(
        IReadOnlyList<CorrectiveAction> actions,
        ActionAssigned asked,
        User? owner,
        PlantCalendar calendar
    )
    {
        var faults = new FaultList();
        faults.Reason(asked.Description, "description");
        faults.AddRange(UnfitOwner("owner", asked.Owner, owner));
        if (calendar.IsInPast(asked.DueOn))
        {
            faults.Add(InputCodes.OutOfRange, "dueOn", Translate("must not lie in the past"));
        }

        var number = actions.Select(action => action.Assignment.Action).DefaultIfEmpty().Max() + 1;
        return faults.Count > 0 ? faults : asked with { Action = number, Owner = owner!.Name };
    }

    public static IEnumerable<Fault> UnfitOwner(string field, string typed, User? owner)
    {
        if (owner is null || !AssignAction.CanOwn(owner))
        {
            var wanted = Translate(
                "technologist, inspector, approver or quality manager",
                context: "what was not found"
            );
            yield return Refusals.NotFound(field, wanted, typed);
        }
    }

    public static EventsOrFaults Complete(IReadOnlyList<CorrectiveAction> actions, ActionCompleted done, Actor actor)
    {
        var faults = new FaultList();
        faults.Reason(done.Result, "result");
        if (actions.Numbered(done.Action) is not { Completion: null, Assignment.Owner: var owner })
        {
            faults.Add(RuleCodes.NotFound, "action", Translate($"there is no open action {done.Action}"));
        }
        else if (owner != actor.Name && actor.Lacks(Roles.Deciding) is { } forbidden)
        {
            faults.Add(forbidden);
        }

        return faults.OrElse(done);
    }

    public static EventsOrFaults Verify(IReadOnlyList<CorrectiveAction> actions, ActionVerified check, Actor actor)
    {
        var faults = new FaultList();
        faults.Reason(check.Result, "result");
        if (actions.Numbered(check.Action) is not { } action || !VerifyAction.IsDue(action))
        {
            var cause = Translate($"there is no completed action {check.Action} that awaits its check");
            faults.Add(RuleCodes.NotFound, "action", cause);
        }
        else if (action.Assignment.Owner == actor.Name)
        {
            faults.Refuse(
                RuleCodes.OwnWork,
                Translate("You are responsible for this action, so someone else must check whether it worked.")
            );
        }

        return faults.OrElse(check);
    }

    public static EventsOrFaults Withdraw(
        IReadOnlyList<CorrectiveAction> actions,
        int number,
        string reason,
        Actor actor
    )
    {
        var faults = new FaultList();
        faults.Reason(reason);
        if (actions.Numbered(number) is not { } action)
        {
            faults.Add(RuleCodes.NotFound, "action", Translate($"there is no action {number}"));
            return faults;
        }

        var wrong = WithdrawAction.LatestStepOf(action);
        faults.AddRange(Refusals.AnothersEntry(wrong.Stamp, actor));
        if (wrong is ActionVerified { IsEffective: false } && wrong.Stamp.By == actor.Name)
        {
            var cause = Translate(
                "A finding that an action did not work is withdrawn by an approver or a quality manager who did not "
                    + "record it."
            );
            faults.Refuse(RuleCodes.OwnWork, cause);
        }

        return faults.OrElse(new ActionStepWithdrawn(number, wrong.Stamp.Version, reason));
    }

    public static CorrectiveAction? Numbered(this IReadOnlyList<CorrectiveAction> actions, int number) =>
        actions.FirstOrDefault(action => action.Assignment.Action == number);
}
