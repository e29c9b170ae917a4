#pragma once

#include "ui/document/workspace.h"

// The edits that more than one part of the window offers.
namespace hopstep {

/// "3", or "3/5" where the way back differs.
QString costsText(const Link& link);
/// Reads what costsText() writes. Throws Error.
void setCosts(Link& link, const QString& text);
/// Typed text as a router's name.
std::string nameFrom(const QString& text);

/// Returns the new router, unless a limit is passed.
std::optional<RouterId> addRouter(Workspace& workspace, Point position);
/// Also removes the events and demands on them, and says so.
void removeSelection(Workspace& workspace, const Selection& selection);
void moveRouters(Workspace& workspace, const std::set<RouterId>& routers, Point offset,
                 Document::GestureId gesture);
void editOptions(Workspace& workspace, const QString& name, const std::function<void(Options&)>& change);
void setSource(Workspace& workspace, RouterId router);
void setDestination(Workspace& workspace, RouterId router);

/// Ends the present phase with the event, and goes to the step at which it strikes.
void addEvent(Workspace& workspace, const Event& event);
void removeEvent(Workspace& workspace, int index);
/// If the router is tied at this step of Dijkstra, it is taken instead. Returns whether it was.
bool takeTiedRouter(Workspace& workspace, RouterId router);
/// In an asynchronous run, makes this message the next to arrive, and steps there.
void deliverNext(Workspace& workspace, int message);
/// Leaves link state for a while, to step Dijkstra on the map in one router's database.
void stepOwnMap(Workspace& workspace, RouterId router);

} // namespace hopstep
