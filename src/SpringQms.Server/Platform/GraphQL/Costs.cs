using System.Reflection;
using HotChocolate.Types;
using HotChocolate.Types.Descriptors;

namespace SpringQms.Server.Platform.GraphQL;

internal static class Costs
{
    public const int PerRequest = 1_000_000;
}

/// <summary>A field that keeps a core busy for a while. The cost limit lets a request have about ten of them.</summary>
internal sealed class CostlyAttribute : ObjectFieldDescriptorAttribute
{
    protected override void OnConfigure(
        IDescriptorContext context,
        IObjectFieldDescriptor descriptor,
        MemberInfo? member
    ) => descriptor.Cost(Costs.PerRequest / 11);
}

/// <summary>The cost limit lets a request have one such field, and it may take as long as an import.</summary>
internal sealed class ReadsWholeStoreAttribute : ObjectFieldDescriptorAttribute
{
    protected override void OnConfigure(
        IDescriptorContext context,
        IObjectFieldDescriptor descriptor,
        MemberInfo? member
    )
    {
        descriptor.Cost(Costs.PerRequest * 0.6);
        descriptor.Extend().Configuration.Features.Set(this);
    }

    public static bool IsOn(HotChocolate.Execution.Processing.Selection selection) =>
        selection.Field.Features.Get<ReadsWholeStoreAttribute>() is not null;
}
