namespace SpringQms.Quality.Nonconformances;

/// <summary>How events make the corrective actions of a report or of a complaint.</summary>
internal static class ActionFold
{
    public static IReadOnlyList<CorrectiveAction> Apply(IReadOnlyList<CorrectiveAction> actions, Entry entry) =>
        entry switch
        {
            ActionAssigned assigned => [.. actions, new(assigned)],
            ActionCompleted done => Change(actions, done.Action, action => action with { Completion = done }),
            ActionVerified check => Change(actions, check.Action, action => action with { Verification = check }),
            ActionStepWithdrawn withdrawn => Change(actions, withdrawn.Action, WithoutLatestStep),
            _ => actions,
        };

    private static CorrectiveAction? WithoutLatestStep(CorrectiveAction action) =>
        action switch
        {
            { Verification: not null } => action with { Verification = null },
            { Completion: not null } => action with { Completion = null },
            _ => null,
        };

    private static List<CorrectiveAction> Change(
        IReadOnlyList<CorrectiveAction> actions,
        int number,
        Func<CorrectiveAction, CorrectiveAction?> change
    ) => [.. actions.Select(one => one.Assignment.Action == number ? change(one) : one).OfType<CorrectiveAction>()];
}
