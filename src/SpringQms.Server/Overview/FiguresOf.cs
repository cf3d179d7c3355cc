using Microsoft.AspNetCore.Components;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Overview;

/// <summary>A component that shows figures of a period, each of which leads to its records.</summary>
public abstract class FiguresOf<TFigures> : ViewOf<TFigures>
{
    [Parameter, EditorRequired]
    public required QualityLinks Days { get; set; }
}
