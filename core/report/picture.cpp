#include "core/report/picture.h"

namespace hopstep {

Picture Picture::plain(const Network& network) {
    Picture picture;
    picture.routers.resize(network.routerCount());
    picture.links.resize(network.linkCount());
    for (int i = 0; i < network.linkCount(); ++i) {
        picture.links[i].way[0].cost = network.links()[i].forward;
        picture.links[i].way[1].cost = network.links()[i].backward;
    }
    return picture;
}

} // namespace hopstep
