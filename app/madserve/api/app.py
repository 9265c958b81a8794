"""The ASGI application."""

from fastapi import FastAPI
from fastapi_offline import FastAPIOffline

from madserve import __version__
from madserve.api import dashboard, openapi, problems
from madserve.api.gate import Gate
from madserve.api.root_path import RootPath
from madserve.api.routes import (
    analysis,
    blackboxes,
    control,
    delivery,
    events,
    files,
    health,
    history,
    mending,
    parameters,
    runs,
    trace,
)
from madserve.api.runtime import Runtime


def create_app(runtime: Runtime) -> FastAPI:
    app = FastAPIOffline(
        title="Madserve",
        summary="Blackbox optimization with MADS, as a service.",
        version=__version__,
        redoc_url=None,
        static_url="/docs/assets",
        swagger_ui_parameters={"validatorUrl": None},
        generate_unique_id_function=lambda route: route.name,
        separate_input_output_schemas=False,
        lifespan=lambda _: runtime.running(),
    )
    app.state.runtime = runtime
    for routes in (
        delivery,
        runs,
        control,
        history,
        mending,
        trace,
        analysis,
        events,
        files,
        parameters,
        health,
    ):
        app.include_router(routes.router)
    app.include_router(blackboxes.router)
    app.include_router(blackboxes.admin_router)
    app.include_router(health.probes)
    dashboard.install(app)
    app.add_middleware(Gate, runtime=runtime)
    app.add_middleware(RootPath, prefix=runtime.settings.root_path)
    problems.install(app)
    openapi.complete(app)
    return app
